/** Charts that Pele alone draws too wide for a phone, or with names that cannot be read. */
import { readSample } from '../corpus/read.js';

export const BARS = `xychart-beta
  x-axis [Germany, France, Portugal, Denmark, Belgium, Austria, "R&D <lab>"]
  bar [5, 9, 3, 7, 2, 8, 4]`;

export const COMPACT = `---
displayMode: compact
---
gantt
  dateFormat HH:mm
  axisFormat %H:%M
  section Morning
  Warm up the large oven :09:00, 10m
  Knead the first batch of dough :09:10, 20m
  Shape loaves and score them :09:30, 15m
  Bake :09:45, 120m`;

export const GANTT = `${readSample('gantt-long-names')}
  title Restoring the water mill at the foot of the valley, from the first survey to flour
  excludes weekends
  Keep the visitor centre open for the whole of the works :active, e, 2031-01-06, 160d
  ตรวจสอบความแข็งแรงของโครงสร้างไม้ก่อนเปิดให้ประชาชนเข้าชม :done, f, 2031-05-01, 10d
  Roof :g, 2031-02-01, 100d
  The grant from the heritage fund must be spent by this day :vert, v, 2031-08-01, 0d
  click d href "https://example.com/leat"`;

export const TCP = `packet-beta
  0-3: "Offset"
  4-9: "Reserved"
  10: "URG"
  11: "ACK"
  12: "PSH"
  13: "RST"
  14: "SYN"
  15: "FIN"
  16-31: "Window"
  32-47: "Checksum"
  48-63: "Urgent pointer"`;

export const CROWDED = `quadrantChart
  quadrant-1 Book the yard well ahead
  Antifouling the hull: [0.75, 0.7]
  Anodes and shaft seal: [0.7, 0.72]
  Seacocks: [0.8, 0.68]
  Rudder bearing: [0.72, 0.66]`;

export const SERIES = `xychart-beta
  x-axis [Spring, Summer, Autumn, Winter]
  line "Water drawn from the upper reservoir" [4, 9, 5, 2]
  line "Rain" [6, 2, 7, 9]
  bar "Evaporation" [1, 4, 2, 1]`;

const YEARS = Array.from({ length: 12 }, (_, i) => 1800 + 20 * i);
export const LONG_TIMELINE = `timeline
  title The harbour
  accDescr: Two centuries of building
  1790 : The first quay
  section The age of sail and of the great herring fleets
  ${YEARS.slice(0, 9)
    .map((year) => `${year} : Dredged again : A new light`)
    .join('\n')}
  section Closed
  section Ferries
  ${YEARS.slice(9)
    .map((year) => `${year} : A longer ramp`)
    .join('\n')}`;

export const COSTS = `xychart-beta
  x-axis ["Rent and rates", "Flour and other stock", "Wages of the night shift", "Gas for the ovens"]
  bar [4, 9, 12, 3]`;

export const TOO_WIDE = {
  COSTS,
  sankey: `sankey-beta
Electricity from the grid,Heating and hot water,10
Heating and hot water,Lost through the roof,4
Heating and hot water,Useful warmth indoors,6
Useful warmth indoors,Kitchen and the pantry,6`,
  'packet with a title': `packet-beta
    title The header that each weather station sends before its readings, every ten minutes
    0-15: "Station"
    16-31: "Battery"`,
  SERIES,
  LONG_TIMELINE,
  GANTT,
  COMPACT,
  TCP,
  CROWDED,
  timeline: readSample('timeline-observatory'),
  journey: `${readSample('journey-passport')}    Wonder for a whole week whether the new photograph could have been any worse: 2: Applicant`,
  'Thai timeline': `timeline
    2560 : เปิดร้านสาขาแรกในตัวเมืองเชียงใหม่ใกล้กับตลาดเช้า
    2562 : เริ่มรับคำสั่งซื้อออนไลน์
    2565 : registerWholesaleCustomerAccountsInBulk
    2567 : インターネットショッピングカートアプリケーションサーバーデータベース`,
  pie: `pie title A weekend at the allotments
    "Digging over the beds and spreading last year's compost on every one of them" : 40
    "Talking over the fence" : 58
    "Tea" : 2`,
  radar: `radar-beta
    axis w["Weight when packed soaking wet"], s["Space for two people with all their gear"], p["Price"], r["Resistance to driving rain"], q["Pitching it alone in the dark"]
    curve a["Tunnel"]{3, 5, 3, 4, 2}`,
};
