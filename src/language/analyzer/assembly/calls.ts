/** What the analyzer leaves to ../analyzer.ts. A pattern is its flags, a slash and its source. */

export declare function matches(text: string, pattern: string): bool;

export declare function replaced(text: string, pattern: string, replacement: string): string;

export declare function normalized(text: string, form: string): string;

export declare function lowerCased(text: string): string;

export declare function upperCased(text: string): string;
