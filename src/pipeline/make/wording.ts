export type Say = (message: string) => void;

/** Without `Intl`, whose first use costs more time than a whole step that finds nothing to do. */
export function counted(count: number, noun: string): string {
  const plural = noun.endsWith('y') ? `${noun.slice(0, -1)}ies` : `${noun}s`;
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${count === 1 ? noun : plural}`;
}

export function listed(names: readonly string[], most = 5): string {
  return names.length > most ? `${names.slice(0, most).join(', ')}, …` : names.join(', ');
}
