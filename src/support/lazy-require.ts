import { createRequire } from 'node:module';

/** A getter that loads a dependency on its first call, so that start-up pays only for what a run uses. */
export function lazyRequire<Module>(name: string): () => Module {
  let loaded: Module | undefined;
  return () => (loaded ??= createRequire(import.meta.url)(name) as Module);
}

/** Like `lazyRequire`, for a package with a native binary. The getter returns `undefined` where that cannot load. */
export function lazyRequireNative<Module>(name: string): () => Module | undefined {
  let load: (() => Module) | undefined = lazyRequire<Module>(name);
  return () => {
    try {
      return load?.();
    } catch {
      load = undefined;
      return undefined;
    }
  };
}
