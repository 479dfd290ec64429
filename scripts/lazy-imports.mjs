// A compiler plugin that makes every module load on first use. The compiler would copy each imported name into a local
// at the top of a module, which loads the whole tree of imports at once. This printer writes `module.name` wherever the
// name is used.
import * as tstl from "typescript-to-lua";

/**
 * Whether an expression is `require("./…")`. Micro's and Go's packages cost nothing to load, and are left as they are.
 * @param {tstl.Expression | undefined} value
 */
function requiresOwnModule(value) {
  if (value === undefined || !tstl.isCallExpression(value) || !tstl.isIdentifier(value.expression)) return false;
  const [path] = value.params;
  return value.expression.text === "require" && tstl.isStringLiteral(path) && path.value.startsWith(".");
}

class LazyImportPrinter extends tstl.LuaPrinter {
  /** What to print for each imported name, by its symbol. */
  lookUps = /** @type {Map<tstl.SymbolId | undefined, tstl.TableIndexExpression>} */ (new Map());

  /** @param {tstl.File} file */
  printFile(file) {
    const modules = /** @type {Set<tstl.Expression>} */ (new Set());
    const names = new Set();
    const statements = file.statements.filter((statement) => {
      if (!tstl.isVariableDeclarationStatement(statement)) return true;
      const [[local], [value] = []] = [statement.left, statement.right];
      if (requiresOwnModule(value)) {
        // Two folders can each have a module of this name.
        while (names.has(local.text)) local.text += "_";
        names.add(local.text);
        modules.add(local);
      }
      if (value === undefined || !tstl.isTableIndexExpression(value) || !modules.has(value.table)) return true;
      this.lookUps.set(local.symbolId, value);
      return false;
    });
    return super.printFile({ ...file, statements });
  }

  /** @param {tstl.Identifier} identifier */
  printIdentifier(identifier) {
    const lookUp = identifier.symbolId === undefined ? undefined : this.lookUps.get(identifier.symbolId);
    return lookUp === undefined ? super.printIdentifier(identifier) : this.printTableIndexExpression(lookUp);
  }
}

/** @type {tstl.Plugin} */
export default {
  printer: (program, host, fileName, file) => new LazyImportPrinter(host, program, fileName).print(file),
};
