import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import * as oniguruma from "vscode-oniguruma";
import * as textmate from "vscode-textmate";

const GRAMMAR = "syntaxes/aleng.tmLanguage.json";
const TOKEN_KINDS = "../../language/src/main/java/org/aleng/lang/syntax/TokenKind.java";

const grammar = new textmate.Registry({
  onigLib: oniguruma
    .loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm")))
    .then(() => oniguruma),
  loadGrammar: async () => textmate.parseRawGrammar(readFileSync(GRAMMAR, "utf8"), GRAMMAR),
}).loadGrammar("source.aleng");

/** The innermost scope of the last token that is spelled `text`. */
async function scopeOf(source: string, text: string): Promise<string | undefined> {
  const loaded = await grammar;
  assert.ok(loaded);
  let state = textmate.INITIAL;
  let scope: string | undefined;
  for (const line of source.split("\n")) {
    const result = loaded.tokenizeLine(line, state);
    state = result.ruleStack;
    scope =
      result.tokens.findLast((token) => line.slice(token.startIndex, token.endIndex) === text)?.scopes.at(-1) ?? scope;
  }
  return scope;
}

const CASES: [source: string, text: string, scope: string][] = [
  ["x = 1 # If", "# If", "comment.line.number-sign"],
  ["##\nIf\n## x", "If", "comment.block"],
  ["##\nIf\n## x", "x", "variable.other"],
  ['"a # b"', "a # b", "string.quoted.double"],
  ['"one\nEnd\n"', "End", "string.quoted.double"],
  ['"\\u{1F600}"', "\\u{1F600}", "constant.character.escape"],
  ['"\\\\" x', "x", "variable.other"],
  ['"C:\\dir"', "\\d", "invalid.illegal.escape"],
  ["1.5e-9", "1.5e-9", "constant.numeric"],
  ["0xFF", "0xFF", "constant.numeric"],
  ["0xFF_FFn", "0xFF_FFn", "constant.numeric"],
  ["0b101", "0b101", "constant.numeric"],
  ["1_000n", "1_000n", "constant.numeric"],
  ["'a # \"b'", 'a # "b', "string.quoted.single"],
  ["'it\\'s'", "\\'", "constant.character.escape"],
  ['@"\\d+\\" x', "\\d+\\", "string.quoted.raw"],
  ['@"\\d+\\" x', "x", "variable.other"],
  ['$"{total:,.2f} due"', "total", "variable.other"],
  ['$"{total:,.2f} due"', ":,.2f", "constant.other.format"],
  ['$"{total:,.2f} due"', " due", "string.interpolated"],
  ['$"{{If}}"', "If", "string.interpolated"],
  ['$"{m["}"]} a" x', "x", "variable.other"],
  ['$"{(a ? b : c)}"', "c", "variable.other"],
  ["Catch e: ValueError", "ValueError", "support.type"],
  ["Catch e: shop.SoldOut", "shop.SoldOut", "support.type"],
  ["[first, $rest] = xs", "$", "keyword.operator"],
  ["For [k, v] in pairs", "in", "keyword.control"],
  ["a // b", "b", "variable.other"],
  ["For i = 0 .. 9 step //= 2", "step", "variable.other"],
  ["For i = 0..5", "..", "keyword.operator"],
  ["For i = 0..n", "n", "variable.other"],
  ["For i = 0 until 9 step 2", "until", "keyword.control"],
  ["For i = 0 until Len(xs) step -2", "step", "keyword.control"],
  ["For i = 0 until step", "step", "variable.other"],
  ["For i = 0 .. 9\n    Print(a step)", "step", "variable.other"],
  ["step = 2", "step", "variable.other"],
  ["range.End", "End", "variable.other.property"],
  ["text.Upper()", "Upper", "entity.name.function.member"],
  ["Ending = 1", "Ending", "variable.other"],
  ["größeIf2 = 1", "größeIf2", "variable.other"],
  ["Print(1)", "Print", "entity.name.function"],
  ["Fn Area(side: Number) End", "Area", "entity.name.function"],
  ["Fn Area(side: Number) End", "side", "variable.parameter"],
  ["Fn Area(side: Number) End", "Number", "support.type"],
  ["Fn(a = Pair(1, x), $rest) End", "x", "variable.other"],
  ["Fn(a = Pair(1, x), $rest) End", "$rest", "variable.parameter"],
  ["Fn(a = Pair(1, x), $rest) End", "End", "keyword.control"],
  ["Class Cat Extends Pet", "Cat", "entity.name.type.class"],
  ["Class Cat Extends Pet", "Pet", "entity.other.inherited-class"],
  ["Self.name", "Self", "variable.language"],
];

for (const [source, text, scope] of CASES) {
  test(`${text} in ${JSON.stringify(source)} is ${scope}`, async () => {
    assert.equal(await scopeOf(source, text), `${scope}.aleng`);
  });
}

test("the grammar knows every keyword and operator of the lexer", async () => {
  const spellings: string[] =
    readFileSync(TOKEN_KINDS, "utf8").match(/(?<=")([A-Za-z]+|\.\.|[-+*/%^=!<>&|~?]+)(?=")/g) ?? [];
  assert.ok(spellings.includes("Finally") && spellings.includes("%="));
  for (const spelling of spellings) {
    assert.match((await scopeOf(spelling, spelling)) ?? "", /^(keyword|storage|constant|variable\.language)/, spelling);
  }
});
