export function withInlineMap({ code, map }: { code: string; map: string }): string {
  return `${code}\n//# source${'MappingURL'}=data:application/json;base64,${Buffer.from(map).toString('base64')}\n`;
}
