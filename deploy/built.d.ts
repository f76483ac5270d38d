// The modules that exist only while bundling: what Emscripten wrote, and facts about the build.

declare module "built:page" {
  export default function start(settings: object): Promise<any>;
}

declare module "built:api" {
  export default function start(settings: object): Promise<any>;
}

declare module "built:facts" {
  /** The address of the WebAssembly: beside the page, or a data: URL. */
  export const wasmUrl: string;
  export const wasmSize: number;
  /** Null in the single file. */
  export const workerUrl: string | null;

  /** For the offline worker. */
  export const version: string;
  export const assets: { name: string; integrity: string }[];

  /** For the API. */
  export const wasmBase64: string;
}
