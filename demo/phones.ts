import { drawWithMermaid } from './mermaid-alone.js';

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
  triage -->|no invoice| books[Bookkeeping team]`,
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

/** Shows the chosen example on both phones. Mermaid is fetched only when its phone comes near. */
export function fillPhones(): void {
  const root = document.documentElement;
  const choice = document.querySelector<HTMLSelectElement>('#phone-example')!;
  const [theirs, ours] = [document.querySelector('#by-mermaid')!, document.querySelector('#by-us')!];
  choice.append(...Object.entries(EXAMPLES).map(([name, source]) => new Option(name, source)));

  let isNear = false;
  const show = async (): Promise<void> => {
    ours.setAttribute('source', choice.value);
    // Mermaid draws in the order of the calls, so the last choice is the one that stays.
    if (isNear) theirs.innerHTML = await drawWithMermaid(choice.value, root.dataset.theme === 'dark');
  };
  const watcher = new IntersectionObserver(
    (entries) => {
      isNear = entries.some(({ isIntersecting }) => isIntersecting);
      if (!isNear) return;
      watcher.disconnect();
      void show();
    },
    { rootMargin: '200px' },
  );
  watcher.observe(theirs);
  new MutationObserver(show).observe(root, { attributeFilter: ['data-theme'] });
  choice.addEventListener('change', show);
  void show();
}
