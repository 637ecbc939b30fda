import { describe, expect, test } from "vitest";
import { checkClaim } from "../../generator/store/claims.ts";
import { solve } from "../../generator/engine/decision/solve.ts";
import { parsePresentation } from "../../generator/engine/notation/parse.ts";
import { jsonTexts } from "../../generator/runtime/json-file.ts";
import { textFileOf } from "../../generator/runtime/text-file.ts";

const decided = await solve(parsePresentation("baaba=a"));
const cited = await solve(parsePresentation("baa=abba"));
const unsolved = await solve(parsePresentation("baaba=a"), { effort: 0 });

describe("a line of solve --json", () => {
  test("passes as it is, with fewer fields, or as a bare certificate", () => {
    const { certificate } = decided;
    for (const value of [decided, cited, certificate, { presentation: "xyxxy=x", certificate }]) {
      expect(checkClaim(value).kind).toBe("accepted");
    }
    expect(checkClaim(unsolved)).toEqual({ kind: "unsolved", label: "baaba-a" });
  });

  test.each([
    [{ ...decided, presentation: "baaaba=a" }, "it is about baaba-a, not baaaba-a"],
    [{ ...decided, presentation: "<a,b,c|baaba=a>" }, "not baaba-a-3"],
    [{ ...decided, presentation: "ba=(" }, "its presentation cannot be read"],
    [{ certificate: decided.certificate }, "it names no presentation"],
    [{ ...decided, label: "ab-1" }, `its "label" should be "baaba-a"`],
    [{ ...decided, method: "windows" }, `its "method" should be "complete-system"`],
    [{ ...decided, status: "unsolved" }, `its "status" should be "decidable"`],
    [{ ...cited, effective: true }, `its "effective" should be false`],
    [{ ...decided, certificate: null }, "it has no certificate"],
    [{ ...unsolved, effective: true }, `its "effective" should be false`],
    [{ ...unsolved, method: "special" }, `its "method" should be null`],
    [
      { ...decided, certificate: { ...decided.certificate, criterion: { kind: "special" } } },
      "hold",
    ],
    [null, "malformed"],
    [7, "malformed"],
  ])("is rejected when altered: %#", (value, reason) => {
    expect(checkClaim(value)).toEqual({
      kind: "rejected",
      reason: expect.stringContaining(reason),
    });
  });
});

describe("a file of JSON", () => {
  const valuesIn = (text) =>
    Array.fromAsync(jsonTexts(textFileOf(text, "f")), (line) => JSON.parse(line.text));

  test("may hold lines, an array, or one indented value", async () => {
    const values = [decided, unsolved];
    expect(await valuesIn(values.map((value) => JSON.stringify(value)).join("\n\n"))).toEqual(
      values,
    );
    expect(await valuesIn(JSON.stringify(values, null, 2))).toEqual(values);
    expect(await valuesIn(JSON.stringify(decided, null, 2))).toEqual([decided]);
  });

  test.each(["", "[]", "baaba=a", `{"presentation":`])("is refused if it is %j", async (text) => {
    await expect(valuesIn(text)).rejects.toThrow(/^f[:,] /);
  });
});
