/** These are the methods of `PortableText` in TypeScript. */
export declare function embedCodeSpan(start: i32, end: i32): void;
export declare function embedExample(start: i32, end: i32, nameStart: i32, nameEnd: i32): void;
export declare function embedPython(start: i32, end: i32): void;
