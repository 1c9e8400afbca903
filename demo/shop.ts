/** For each team: the services behind its API, each with what it keeps or calls, and the teams that it calls. */
const TEAMS: Record<string, [services: Record<string, string>, calls: string[]]> = {
  Storefront: [
    { Pages: 'Page cache', Banners: 'Campaigns', Sessions: 'Session store' },
    ['Search', 'Cart', 'Accounts'],
  ],
  Search: [{ Queries: 'Search index', Suggestions: 'Query log', Ranking: 'Click data' }, ['Catalogue']],
  Cart: [{ Baskets: 'Basket store', 'Wish lists': 'Saved items', Coupons: 'Coupon codes' }, ['Checkout']],
  Accounts: [{ 'Sign-in': 'Credentials', Profiles: 'Customers', Consent: 'Audit trail' }, ['Support']],
  Catalogue: [{ Products: 'Product data', Images: 'Media bucket', Reviews: 'Ratings' }, ['Pricing']],
  Checkout: [
    { Addresses: 'Address book', Taxes: 'Tax tables', Orders: 'Order history' },
    ['Payments', 'Warehouse'],
  ],
  Support: [{ Tickets: 'Inbox', Chat: 'Transcripts', Returns: 'Return labels' }, ['Messaging']],
  Pricing: [{ Prices: 'Price lists', Currencies: 'Exchange rates', Offers: 'Offer rules' }, []],
  Payments: [{ Cards: 'Card vault', 'Fraud checks': 'Risk scores', Refunds: 'Ledger' }, []],
  Warehouse: [{ Stock: 'Stock levels', Picking: 'Pick lists', Shipping: 'Carriers' }, []],
  Messaging: [{ Email: 'Templates', Push: 'Devices', Receipts: 'Archive' }, []],
};

const id = (name: string): string => name.replace(/\W/g, '');

/** A flowchart too large to read at a glance. */
export function shopDiagram(): string {
  const teams = Object.entries(TEAMS).flatMap(([team, [services, calls]]) => [
    `subgraph ${team}Team[${team}]`,
    `  ${team}([${team} API])`,
    ...Object.entries(services).map(
      ([service, store]) => `  ${team} --> ${id(service)}[${service}] --> ${id(store)}Store[(${store})]`,
    ),
    'end',
    ...calls.map((other) => `${team} ==> ${other}`),
  ]);
  return ['flowchart TB', 'Shopper((Shopper)) ==> Storefront', ...teams].join('\n  ');
}
