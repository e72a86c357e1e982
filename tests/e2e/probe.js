// Stands between the page and its worker, so that no test depends on how fast Python is.

window.probe = {
  /** The operations that the page has started. */
  jobs: [],
  /** Requests sent, and those not yet answered. */
  sent: 0,
  waiting: 0,
  /** The most requests for a slice that have been unanswered at one time. */
  mostWaiting: 0,
  /** How often the page has asked a job for its next slice, by operation. */
  slices: {},
  /** By operation: once this is true of a value, that job seems to run on, and yields no more. */
  holds: {},
  /** Changes each value on its way to the page. */
  edit: null,
  /** The next request for this operation gets arguments that make Python raise. */
  spoiled: null,
};

{
  const { probe } = window;
  const post = Worker.prototype.postMessage;
  const HELD_SLICE_MS = 100;
  const jobs = new Map();
  const jobOfMessage = new Map();
  const watched = new WeakSet();
  const askingForSlices = new Set();
  let changes = 0;
  const observer = new MutationObserver(() => changes++);

  /** A number that grows with whatever happens in the page, or null while work is under way. */
  probe.workDone = async () => {
    const everything = { subtree: true, childList: true, attributes: true, characterData: true };
    observer.observe(document, everything);
    const isLoading = document.readyState !== "complete";
    return isLoading || probe.waiting > 0 || (await isStoring()) ? null : probe.sent + changes;
  };

  async function isStoring() {
    try {
      const { installing, waiting, active } = await navigator.serviceWorker.getRegistration();
      return Boolean(installing || waiting || active.state !== "activated");
    } catch {
      return false; // this page has no service worker, or may have none
    }
  }

  function watch(worker) {
    watched.add(worker);
    probe.waiting = 0;
    askingForSlices.clear();
    const deliver = worker.onmessage;
    worker.onmessage = ({ data }) => {
      probe.waiting--;
      askingForSlices.delete(data.id);
      const job = jobOfMessage.get(data.id);
      const reply = JSON.parse(data.reply ?? "{}");
      if (!job || reply.value === undefined) return deliver({ data });
      probe.edit?.(reply.value);
      job.isHeld = probe.holds[job.operation]?.(reply.value, ++job.values);
      deliver({ data: { ...data, reply: JSON.stringify(reply) } });
    };
    worker.answerIdly = (id) => deliver({ data: { id, reply: '{"state": "running"}' } });
  }

  Worker.prototype.postMessage = function (message, ...rest) {
    if (!watched.has(this)) watch(this);
    const request = JSON.parse(message.request ?? "{}");
    const { operation } = request;
    if (operation) {
      probe.jobs.push(operation);
      jobs.set(request.job, { operation, values: 0 });
    }
    const job = jobs.get(request.job);
    jobOfMessage.set(message.id, job);
    if (job && !operation && !request.close) {
      probe.slices[job.operation] = (probe.slices[job.operation] ?? 0) + 1;
      if (job.isHeld) return void setTimeout(() => this.answerIdly(message.id), HELD_SLICE_MS);
    }
    if (operation && operation === probe.spoiled) {
      probe.spoiled = null;
      message.request = JSON.stringify({ ...request, arguments: { no: 1 } });
    }
    probe.sent++;
    probe.waiting++;
    // A close travels beside its job's last slice, and is answered with no report.
    if (!request.close) askingForSlices.add(message.id);
    probe.mostWaiting = Math.max(probe.mostWaiting, askingForSlices.size);
    post.call(this, message, ...rest);
  };
}
