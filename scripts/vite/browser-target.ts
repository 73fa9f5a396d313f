// The build targets Safari 16.4 and adds no polyfills, so tsconfig.json's `lib` stops at ES2023.
// These lines fail the type check if that setting, or a package's types, lets in anything later.

// @ts-expect-error: Safari 17.4
Map.groupBy;
// @ts-expect-error: Safari 17.4
Object.groupBy;
// @ts-expect-error: Safari 17.4
Promise.withResolvers;
// @ts-expect-error: Safari 17
new Set().union;
// @ts-expect-error: Safari 18.4
[].values().map;
