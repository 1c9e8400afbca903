const EXAMPLES = {
  'a sequence diagram': `sequenceDiagram
  actor Shopper
  participant Storefront
  participant Checkout
  participant Payments
  participant Warehouse
  Shopper->>Storefront: Places the order
  Storefront->>+Checkout: Sends the basket
  Checkout->>Warehouse: Reserves the items
  Checkout->>Payments: Charges the saved card
  alt The card is accepted
    Payments-->>Checkout: Confirms the payment
    Checkout->>Warehouse: Releases the parcel
  else The card is refused
    Payments-->>Checkout: Gives the reason
  end
  Checkout-->>-Shopper: Shows the result`,
  'a flowchart': `flowchart TB
  ticket[New ticket] --> triage{Which team?}
  triage -->|late| delivery[Delivery desk]
  triage -->|broken| returns[Returns desk]
  triage -->|charged twice| billing[Billing office]
  triage -->|locked out| accounts[Account recovery]
  triage -->|suspicious| fraud[Fraud review]
  triage -->|other| general[General support]`,
  'a class diagram': `classDiagram
  Payment <|-- CardPayment
  Payment <|-- BankTransfer
  Payment <|-- GiftVoucher
  Payment <|-- CashOnDelivery
  Payment : +Money amount
  Payment : +refund()
  CardPayment : +String lastFourDigits
  BankTransfer : +String accountNumber
  GiftVoucher : +Date expiresOn
  CashOnDelivery : +Money courierFee`,
};

/** Shows the chosen example on both phones. */
export function fillPhones(): void {
  const choice = document.querySelector<HTMLSelectElement>('#phone-example')!;
  choice.append(...Object.entries(EXAMPLES).map(([name, source]) => new Option(name, source)));
  const show = (): void => {
    for (const diagram of document.querySelectorAll('.phone mermaid-diagram'))
      diagram.setAttribute('source', choice.value);
  };
  choice.addEventListener('change', show);
  show();
}
