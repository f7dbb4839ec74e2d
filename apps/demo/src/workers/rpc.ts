/* Calls to the methods of an object that lives in a worker. */

/** An object's methods, as seen from another thread. */
export type Remote<Api> = {
  [Name in keyof Api]: Api[Name] extends (...parameters: infer Parameters) => infer Result
    ? (...parameters: Parameters) => Promise<Awaited<Result>>
    : never;
};

interface Call {
  readonly id: number;
  readonly method: string;
  readonly parameters: unknown[];
}

type Reply = { id: number; result: unknown } | { id: number; failure: string } | { news: unknown };

/** What a call is rejected with if its worker is stopped first. */
export class Stopped extends Error {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** In a worker: answers calls with the methods of an object, which may send news at any time. */
export function serve<News>(create: (tell: (news: News) => void) => object): void {
  const reply = (message: Reply): void => postMessage(message);
  const api = create((news) => reply({ news })) as Record<string, (...parameters: unknown[]) => unknown>;
  addEventListener('message', async ({ data: { id, method, parameters } }: MessageEvent<Call>) => {
    try {
      reply({ id, result: await api[method](...parameters) });
    } catch (error) {
      reply({ id, failure: messageOf(error) });
    }
  });
}

/** The other end of `serve`. Stopping the worker is the only way to interrupt it. */
export class Connection<Api, News> {
  readonly api: Remote<Api>;
  private readonly waiting = new Map<number, { resolve(result: unknown): void; reject(error: Error): void }>();
  private calls = 0;
  private end?: Error;

  constructor(
    private readonly worker: Worker,
    onNews: (news: News) => void,
  ) {
    const get =
      (_: object, method: string) =>
      (...parameters: unknown[]) =>
        this.call(method, parameters);
    this.api = new Proxy({}, { get }) as Remote<Api>;
    worker.onerror = ({ message }) => this.stop(new Error(message ?? 'A part of the page could not be loaded.'));
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (this.end) return;
      if ('news' in data) return onNews(data.news as News);
      const caller = this.waiting.get(data.id);
      this.waiting.delete(data.id);
      if ('failure' in data) caller?.reject(new Error(data.failure));
      else caller?.resolve(data.result);
    };
  }

  stop(reason: Error = new Stopped()): void {
    this.worker.terminate();
    this.end = reason;
    for (const { reject } of this.waiting.values()) reject(reason);
    this.waiting.clear();
  }

  private call(method: string, parameters: unknown[]): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (this.end) return reject(this.end);
      this.waiting.set(this.calls, { resolve, reject });
      this.worker.postMessage({ id: this.calls++, method, parameters } satisfies Call);
    });
  }
}
