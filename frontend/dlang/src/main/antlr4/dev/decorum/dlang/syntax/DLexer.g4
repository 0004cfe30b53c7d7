// D's tokens. Lines end with a line feed by the time that the text arrives here.
lexer grammar DLexer;

options { superClass = LexerSupport; }

SPACE: [ \t\n\u000B\f\u2028\u2029]+ -> skip;
LINE_COMMENT: '//' ~[\n\u2028\u2029]* -> skip;
BLOCK_COMMENT: '/*' { finishBlockComment(); } -> skip;
NESTED_COMMENT: '/+' { finishNestedComment(); } -> skip;
SHEBANG: '#!' ~'\n'* -> skip;
LINE_DIRECTIVE: '#' [ \t]* 'line' [ \t] ~'\n'* -> skip;
END_OF_TEXT: '__EOF__' | '\u0000' | '\u001A';

ABSTRACT: 'abstract';
ALIAS: 'alias';
ALIGN: 'align';
ASM: 'asm';
ASSERT: 'assert';
AUTO: 'auto';
BREAK: 'break';
CASE: 'case';
CAST: 'cast';
CATCH: 'catch';
CLASS: 'class';
CONST: 'const';
CONTINUE: 'continue';
DEBUG: 'debug';
DEFAULT: 'default';
DELEGATE: 'delegate';
DELETE: 'delete';
DEPRECATED: 'deprecated';
DO: 'do';
ELSE: 'else';
ENUM: 'enum';
EXPORT: 'export';
EXTERN: 'extern';
FINAL: 'final';
FINALLY: 'finally';
FOR: 'for';
FOREACH: 'foreach';
FOREACH_REVERSE: 'foreach_reverse';
FUNCTION: 'function';
GOTO: 'goto';
IF: 'if';
IMMUTABLE: 'immutable';
IMPORT: 'import';
IN: 'in';
INOUT: 'inout';
INTERFACE: 'interface';
INVARIANT: 'invariant';
IS: 'is';
LAZY: 'lazy';
MIXIN: 'mixin';
MODULE: 'module';
NEW: 'new';
NOTHROW: 'nothrow';
OUT: 'out';
OVERRIDE: 'override';
PACKAGE: 'package';
PRAGMA: 'pragma';
PRIVATE: 'private';
PROTECTED: 'protected';
PUBLIC: 'public';
PURE: 'pure';
REF: 'ref';
RETURN: 'return';
SCOPE: 'scope';
SHARED: 'shared';
STATIC: 'static';
STRUCT: 'struct';
SUPER: 'super';
SWITCH: 'switch';
SYNCHRONIZED: 'synchronized';
TEMPLATE: 'template';
THIS: 'this';
THROW: 'throw';
TRY: 'try';
TYPEID: 'typeid';
TYPEOF: 'typeof';
UNION: 'union';
UNITTEST: 'unittest';
VERSION: 'version';
VOID: 'void';
WHILE: 'while';
WITH: 'with';
GSHARED: '__gshared';
PARAMETERS: '__parameters';
TRAITS: '__traits';
VECTOR: '__vector';

BASIC_TYPE
    : 'bool' | 'byte' | 'ubyte' | 'short' | 'ushort' | 'int' | 'uint' | 'long' | 'ulong' | 'cent'
    | 'ucent' | 'char' | 'wchar' | 'dchar' | [ic]? ('float' | 'double' | 'real')
    ;
CONSTANT
    : 'null' | 'true' | 'false' | '__FILE__' | '__FILE_FULL_PATH__' | '__MODULE__' | '__LINE__'
    | '__FUNCTION__' | '__PRETTY_FUNCTION__' | '__DATE__' | '__TIME__' | '__TIMESTAMP__'
    | '__VENDOR__' | '__VERSION__'
    ;

OPEN: '(';
CLOSE: ')';
OPEN_BRACKET: '[';
CLOSE_BRACKET: ']';
OPEN_BRACE: '{';
CLOSE_BRACE: '}';
SEMICOLON: ';';
COLON: ':';
COMMA: ',';
DOT: '.';
RANGE: '..';
ELLIPSIS: '...';
QUESTION: '?';
AT: '@';
DOLLAR: '$';
HASH: '#';
ARROW: '=>';
ASSIGN: '=';
EQUAL: '==';
NOT: '!';
STAR: '*';
PLUS: '+';
MINUS: '-';
AMPERSAND: '&';
TILDE: '~';
POWER: '^^';
INCREMENT: '++';
DECREMENT: '--';
OPERATOR: '||' | '&&' | '|' | '^' | '!=' | '<' | '<=' | '>' | '>=' | '<<' | '>>' | '>>>' | '/' | '%';
OPERATOR_ASSIGN: ([-+*/%&|^~] | '<<' | '>>' | '>>>' | '^^') '=';

STRING: ('"' (~["\\] | '\\' .)* '"' | 'r"' ~'"'* '"' | '`' ~'`'* '`') [cwd]?;
// Not in ldc2 1.30, but the library of later releases has them.
HEX_STRING: 'x"' [0-9a-fA-F \t\r\n]* '"' [cwd]? -> type(STRING);
DELIMITED_STRING: 'q"' { finishDelimitedString(); } -> type(STRING);
// Tokens joins all up to the matching brace into one STRING.
OPEN_TOKEN_STRING: 'q{';
CHARACTER: '\'' (~['\\\n] | '\\' ~'\n' ~['\n]*) '\'';

INTEGER: (DECIMAL | '0' [bB] [01_]+ | '0' [xX] HEX) ('L' [uU]? | [uU] 'L'?)?;
FLOAT
    : (DECIMAL? '.' DECIMAL EXPONENT? | DECIMAL EXPONENT) [fFL]? 'i'?
    | '0' [xX] HEX? ('.' HEX?)? [pP] [+-]? DECIMAL [fFL]? 'i'?
    | DECIMAL ([fF] 'i'? | 'L'? 'i')
    | DECIMAL '.' { endsNumber() }?
    ;
IDENTIFIER: [a-zA-Z_\p{L}] [a-zA-Z0-9_\p{L}\p{M}\p{Nd}\u00B7]*;

// Tokens reports it.
STRAY: .;

fragment DECIMAL: [0-9] [0-9_]*;
fragment HEX: [0-9a-fA-F_]+;
fragment EXPONENT: [eE] [+-]? [0-9_]+;
