// Values that packaging/build-site.js writes into the bundles.
declare const RUNTIME_SIZES: Record<string, number>;
declare const PYODIDE_LOCK: import("pyodide").Lockfile;
declare const OPENING: unknown;
declare const BUILD_FOLDER: string;
declare const BUILD_FILES: string[];
declare const MANUAL_FILES: string[];

declare module "pyodide/pyodide.asm.mjs" {
  const createPyodideModule: NonNullable<import("pyodide").PyodideConfig["createPyodideModule"]>;
  export default createPyodideModule;
}
