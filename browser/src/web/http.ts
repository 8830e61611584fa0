/** Requests to the server. */
export const API = "/api/v1";

/** Status 0: the server was not reached. */
export class Refused extends Error {
  constructor(
    readonly status: number,
    message = "",
  ) {
    super(message);
  }
}

export async function send(method: string, path: string, body?: unknown, more: object = {}): Promise<Response> {
  const isFile = body instanceof Blob;
  const headers = { "Content-Type": isFile ? "application/octet-stream" : "application/json", ...more };
  const response = await fetch(path, { method, headers, body: isFile ? body : JSON.stringify(body) }).catch(() => {
    throw new Refused(0);
  });
  if (response.ok) return response;
  if (response.status === 401) dispatchEvent(new Event("signed-out"));
  const problem = await response.json().catch(() => ({ message: response.statusText }));
  throw new Refused(response.status, problem.message);
}

export const ask = async <T>(...request: Parameters<typeof send>): Promise<T> => (await send(...request)).json();

/** Saves the answer as a file, and returns the warnings that came with it. */
export async function download(path: string): Promise<string[]> {
  const response = await send("GET", path);
  const link = document.createElement("a");
  link.download = decodeURIComponent(response.headers.get("Content-Disposition")?.split("''")[1] ?? "");
  link.href = URL.createObjectURL(await response.blob());
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  return JSON.parse(response.headers.get("Unfasten-Warnings") ?? "[]");
}
