// A bare Pyodide in a worker. It says when Python has started, then runs one job of jobs.py.

const PYODIDE = "../web/node_modules/pyodide/pyodide.mjs";

const started = import(PYODIDE).then(({ loadPyodide }) => loadPyodide());
started.then(() => postMessage("started"));

/** @param {MessageEvent<{request: string, sources: Record<string, string>}>} event */
self.onmessage = async ({ data: { request, sources } }) => {
  const pyodide = await started;
  try {
    for (const [path, text] of Object.entries(sources)) {
      pyodide.FS.mkdirTree(`${pyodide.FS.cwd()}/${path.slice(0, path.lastIndexOf("/"))}`);
      pyodide.FS.writeFile(path, text);
    }
    const figures = JSON.parse(pyodide.pyimport("benchmarks.jobs").answer(request));
    // WebAssembly's memory never shrinks, so its size is the peak.
    postMessage({ ...figures, megabytes: pyodide._module.HEAP8.length / 1e6 });
  } catch (error) {
    postMessage({ error: String(error) });
  }
};
