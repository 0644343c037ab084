/** The keys of a schema at every depth, as dotted paths. */
function optionPaths(schema, prefix) {
  const own = Object.entries(schema.properties ?? {}).flatMap(([key, property]) => [
    prefix + key,
    ...optionPaths(property, `${prefix}${key}.`),
  ]);
  const nested = [schema.items, schema.anyOf, schema.oneOf].flat().filter(Boolean);
  return [...own, ...nested.flatMap((inner) => optionPaths(inner, prefix))];
}

const list = (names) => [...new Set(names)].sort().join(' ');

/** The names that a config or a program can depend on, as space-separated lists by subject. */
export function publicNames(module) {
  return {
    exports: list(Object.keys(module)),
    presets: list(Object.keys(module.configs)),
    ...Object.fromEntries(
      Object.entries(module.rules).map(([name, { meta }]) => [
        name,
        list([
          ...meta.schema.flatMap((schema) => optionPaths(schema, '')),
          ...Object.keys(meta.messages).map((id) => `#${id}`),
        ]),
      ]),
    ),
  };
}
