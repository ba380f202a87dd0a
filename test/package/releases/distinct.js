// Most tests stand unchanged in several releases. This takes those out of a file that have been seen.

import ts from 'typescript';

const printer = ts.createPrinter({ removeComments: true });

function nodesIn(node, found = []) {
  found.push(node);
  node.forEachChild((child) => void nodesIn(child, found));
  return found;
}

const calls = (name) => (node) => ts.isCallExpression(node) && node.expression.getText() === name;
const holds = (node, name) => nodesIn(node).some(calls(name));

/** The statements that define tests: a call of `it`, or a loop around such calls. */
function testsIn(statements) {
  return statements.flatMap((statement) => {
    const body = calls('describe')(statement.expression ?? statement)
      ? statement.expression.arguments.at(-1).body
      : undefined;
    if (body?.statements) return testsIn([...body.statements]);
    const isDefinition = ts.isExpressionStatement(statement) || ts.isForOfStatement(statement);
    return isDefinition && holds(statement, 'it') ? [statement] : [];
  });
}

/** A test's code, with that of the tables and functions of its file that it uses, however indirectly. */
function codeOf(test, source, declarations) {
  const parts = new Set([test]);
  for (const part of parts) {
    for (const { text } of nodesIn(part).filter(ts.isIdentifier))
      for (const declaration of declarations.get(text) ?? []) parts.add(declaration);
  }
  const print = (node) => printer.printNode(ts.EmitHint.Unspecified, node, source);
  return [...parts].map(print).join().replace(/[\s,]/g, '');
}

/** Returns the file's text without the tests that are in `seen`, and how many are left. Adds those. */
export function withoutSeen(text, seen) {
  const source = ts.createSourceFile('tests.js', text, ts.ScriptTarget.Latest, true);
  const tests = testsIn([...source.statements]);
  const declarations = new Map();
  for (const node of nodesIn(source)) {
    const isDeclaration = ts.isVariableDeclaration(node) || ts.isFunctionDeclaration(node);
    if (!isDeclaration || tests.some(({ pos, end }) => pos <= node.pos && node.end <= end))
      continue;
    for (const { text } of nodesIn(node.name).filter(ts.isIdentifier))
      declarations.set(text, [...(declarations.get(text) ?? []), node]);
  }
  let left = 0;
  for (const test of tests.reverse()) {
    const code = codeOf(test, source, declarations);
    if (seen.has(code)) text = text.slice(0, test.pos) + text.slice(test.end);
    else left++;
    seen.add(code);
  }
  return { text, left };
}
