import { describe, expect, test } from "vitest";
import { readListings } from "../../generator/catalogue/listings.ts";
import { textFileOf } from "../../generator/runtime/text-file.ts";

const read = (text) => Array.fromAsync(readListings(textFileOf(text, "f"), 1));

const NOTE = `{1+1} <b>x</b>, "so"; # 2`;
const QUOTED = `"${NOTE.replaceAll('"', '""')}"`;

describe("a table", () => {
  test.each([
    ["commas", `presentation,name,note\n"<b,c|bc=1>",Bicyclic,${QUOTED}\nbaaba=a,,\n`],
    ["semicolons", `presentation;name;note\n<b,c|bc=1>;Bicyclic;${QUOTED}\nbaaba=a;;`],
    ["tabs", `presentation\tname\tnote\n<b,c|bc=1>\tBicyclic\t${NOTE}\nbaaba=a`],
    ["spaces", `presentation, name, note\n "<b,c|bc=1>" , Bicyclic , ${QUOTED}\nbaaba=a`],
    [
      "a title, comments and empty rows",
      `sep=;\nMy "monoids;;\n\n"NOTE";Year;Presentation ;Name\n;;;\n# a "comment\n` +
        `${QUOTED};1953;<b,c|bc=1>;Bicyclic;\n\n;;baaba=a\n"# another";;\n`,
    ],
  ])("is read with %s", async (_, text) => {
    expect(await read(text)).toEqual([
      { label: "ab-1", mention: { presentation: "<b,c|bc=1>", name: "Bicyclic", note: NOTE } },
      { label: "baaba-a", mention: { presentation: "baaba=a" } },
    ]);
  });

  test("keeps a cell that starts with a number sign or a quotation", async () => {
    const listings = await read(`name\tpresentation\tnote\n#1\tab=1\t"Easy" one\n`);
    expect(listings[0].mention).toEqual({ presentation: "ab=1", name: "#1", note: `"Easy" one` });
  });

  test.each([
    [`T\npresentation,note\nab=1,"two\nlines"\n\nab=c=d,x`, /^f, line 6: a second relation/],
    [`presentation,note\nab=1,x\nab=?,"two\nlines"`, /^f, line 3: unexpected "\?"/],
    [`presentation,note\n# c\n<a,b|ab=1>,x`, /^f, line 3: it has more cells .* holds ","/],
    [`presentation,note\nab=1,x\nab=1,"open\nba=a,y`, /^f, line 3: a quotation mark is not closed/],
    [`presentation\tnote\nab=1\t"open\nba=a\ta "b" c`, /^f, line 2: a quotation mark is not/],
    [`presentation,name\n,Nameless`, /^f, line 2: the presentation is empty/],
    [`presentation,Name,name\nab=1,x,y`, /^f, line 1: two columns are called "name"/],
    [`relation,name\nab=1,x`, /^f, line 1: .*"presentation" column/],
    [`presentation,name\n`, /^f: it lists no presentation/],
  ])("names its bad line: %j", async (text, message) => {
    await expect(read(text)).rejects.toThrow(message);
  });
});

describe("a list", () => {
  test.each([
    "<a,b|ab=1>\nb a^2 b a = a\nab-1",
    "# three\n\n  ⟨a, b | ab = 1⟩  # bicyclic\r\nbaaba=a\n\nab=\n",
    `My list\nPresentation\n"<a,b|ab=1>"\nbaaba=a;;\n;;\nba=1,\n`,
    `presentation\n<a,b|ab=1>\nbaaba=a\nba=1\n`,
    `#1 <s, t | st = 1>\n#2 is a comment\n#3. baaba = a # third\n# 4 aa=a\n#1 = aa\n"#5 <a,b|ba=1>",\n`,
    `#1 where aa = a\n#2 cycle-free\n#3 ab-1\n2) baaba=a\n3\tba=1\n`,
    `presentation,name\n"#1 <s,t|st=1>",x\n#2 baaba=a,\n#3 comment,y\nba=1,`,
    `#,presentation\n1,ab=1\n2,baaba=a\n3,ba=1`,
    `decidable\tab=1\tspecial\nunsolved\tbaaba=a\nb\ta\t=\t1`,
  ])("is read from %j", async (text) => {
    expect((await read(text)).map(({ label }) => label)).toEqual(["ab-1", "baaba-a", "ab-1"]);
  });

  test("names a bad line, and skips nothing above a stray header", async () => {
    await expect(read("ab=1\n\nab=c^-1")).rejects.toThrow(/^f, line 3: .* no inverses/);
    await expect(read("ab=1\npresentation\nba=a")).rejects.toThrow(/^f, line 2: /);
    await expect(read("<a,b|ab=1>\npresentation\nba=a")).rejects.toThrow(/^f, line 2: /);
  });

  test.each([
    ["ab=1\n#2 <a | ab = 1>", /^f, line 2: "b" is not among/],
    ["ab=1\tBicyclic monoid", /^f, line 1: it has several cells/],
    ["ab=1\n#NAME?", /^f, line 2: .* formula/],
    [`# GAP\nF := FreeMonoid("a");;\nM := F / [\n[a*b, a]];;`, /^f, line 4: "b" is not among/],
  ])("is never cut short or padded out: %j", async (text, message) => {
    await expect(read(text)).rejects.toThrow(message);
  });

  test("is refused beyond the limit on lines", async () => {
    await expect(read("\n".repeat(5_000_001))).rejects.toThrow("more than 5,000,000 lines");
  });
});
