/** Diagrams that are too wide for a phone, each in its own way. */

export const SEQUENCE = `sequenceDiagram
  participant Reader as Reader's browser
  participant Shop as Shop front
  participant Bank as Payment provider
  Reader->>Shop: Submit the basket together with a delivery address
  Shop->>Bank: Ask for the whole amount to be reserved
  Note over Bank: The reservation lapses after seven days unless it is confirmed
  Bank-->>Shop: confirmReservationWithToken(order_reference)
  Shop-->>Reader: Show the receipt and the expected delivery date`;

export const CHAIN = `flowchart LR
  a[Collect the parcel from the shelf] --> b[Weigh it and print the label] --> c[Hand it to the evening courier]`;

export const chain = (length) =>
  `flowchart LR\n  ${Array.from({ length }, (_, i) => `s${i}[Station number ${i}]`).join(' --> ')}`;

export const LONG_CHAIN = chain(9);

export const FAN = `flowchart TB
  hub[Warehouse]
${['Amsterdam', 'Barcelona', 'Copenhagen', 'Dortmund', 'Edinburgh', 'Frankfurt'].map((city) => `  hub --> ${city}`).join('\n')}`;

export const CLASS = `classDiagram
  class Ledger {
    +transfer(Account source, Account destination, Money amount, Instant when, String note) Receipt
    +balance(Account account) Money
  }`;

export const ER = `erDiagram
  ORDER {
    string reference PK "Printed on the receipt and quoted in every letter to the customer"
    timestamptz payment_confirmed_at "When the payment provider confirmed the reservation"
  }`;

export const BARS = `xychart-beta
  x-axis [Germany, France, Portugal, Denmark, Belgium, Austria, "R&D <lab>"]
  bar [5, 9, 3, 7, 2, 8, 4]`;
