// Countries by their ISO 3166 codes and English names, with the ISO 4217 code of their own currency.
import { plain } from "./text";

interface Country {
  /** Two letters. */
  code: string;
  name: string;
  currency: string;
}

/** Code, three-letter code, currency, and names. Bulgaria and Croatia have the currencies that they had before the euro. */
const TABLE = `
  AT AUT EUR Austria; BE BEL EUR Belgium; BG BGR BGN Bulgaria; HR HRV HRK Croatia; CY CYP EUR Cyprus;
  CZ CZE CZK Czech Republic/Czechia; DK DNK DKK Denmark; EE EST EUR Estonia; FI FIN EUR Finland; FR FRA EUR France;
  DE DEU EUR Germany; GR GRC EUR Greece/EL; HU HUN HUF Hungary; IS ISL ISK Iceland; IE IRL EUR Ireland;
  IT ITA EUR Italy; LV LVA EUR Latvia; CH CHE CHF Switzerland; LI LIE CHF Liechtenstein; LT LTU EUR Lithuania;
  LU LUX EUR Luxembourg; MT MLT EUR Malta; NL NLD EUR Netherlands/The Netherlands; NO NOR NOK Norway;
  PL POL PLN Poland; PT PRT EUR Portugal; RO ROU RON Romania; RU RUS RUB Russia/Russian Federation;
  SK SVK EUR Slovakia/Slovak Republic; SI SVN EUR Slovenia; ES ESP EUR Spain; SE SWE SEK Sweden;
  GB GBR GBP United Kingdom/UK/Great Britain; AU AUS AUD Australia; BR BRA BRL Brazil; CA CAN CAD Canada;
  CL CHL CLP Chile; CN CHN CNY China; CO COL COP Colombia; CR CRI CRC Costa Rica; IL ISR ILS Israel;
  HK HKG HKD Hong Kong; IN IND INR India; JP JPN JPY Japan;
  MY MYS MYR Malaysia; MX MEX MXN Mexico; NZ NZL NZD New Zealand; SG SGP SGD Singapore; ZA ZAF ZAR South Africa;
  KR KOR KRW South Korea/Korea; TW TWN TWD Taiwan; TH THA THB Thailand; TR TUR TRY Turkey/Türkiye;
  US USA USD United States/United States of America`;

const BY_SPELLING = new Map<string, Country>();
for (const entry of TABLE.split(";")) {
  const [code, longCode, currency, ...words] = entry.trim().split(" ");
  const names = words.join(" ").split("/");
  const country = { code, name: names[0], currency };
  for (const spelling of [code, longCode, ...names]) BY_SPELLING.set(plain(spelling), country);
}

/** By a whole name or code, never by its start: AUT is not AU. */
export function findCountry(text: string): Country | undefined {
  return BY_SPELLING.get(plain(text));
}

/** The first country that has it: Switzerland for the franc. */
export function countryOfCurrency(code: string): Country | undefined {
  return [...BY_SPELLING.values()].find(({ currency }) => currency === code.trim().toUpperCase());
}

const LANGUAGES = ["en", "de", "fr", "it", "es", "nl"];
/** Codes that the platform names, but that are no country's: the EU, the euro area, the UN, and placeholders. */
const NO_COUNTRY = /^(EU|EZ|UN|QO|X[AB]|ZZ)$/;
let worldwide: Map<string, string> | undefined;

/** The two-letter code of any country, from that code or from its name in one of the main European languages. */
export function countryCode(text: string): string | undefined {
  return findCountry(text)?.code ?? (worldwide ??= namesOfAllCountries()).get(plain(text));
}

function namesOfAllCountries(): Map<string, string> {
  const letters = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];
  const namers = LANGUAGES.map((language) => new Intl.DisplayNames(language, { type: "region", fallback: "none" }));
  const codes = new Map<string, string>();
  for (const code of letters.flatMap((first) => letters.map((second) => first + second))) {
    // A former country's code, such as DD, has the name of its successor.
    if (NO_COUNTRY.test(code) || !namers[0].of(code) || new Intl.Locale(`und-${code}`).region !== code) continue;
    for (const name of [code, ...namers.map((namer) => namer.of(code) ?? code)]) codes.set(plain(name), code);
  }
  return codes;
}
