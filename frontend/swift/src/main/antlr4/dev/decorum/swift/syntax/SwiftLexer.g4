/*
 * The tokens of Swift 6.
 *
 * Much of Swift's syntax depends on white space and on words that are keywords in some places only.
 * The passes that SourceParser runs after this lexer settle that, and give the answer as the token
 * types below, so that the parser needs one token of lookahead nearly everywhere.
 */
lexer grammar SwiftLexer;

options { superClass = LexerState; }

tokens {
    // From OperatorPass.
    PREFIX_OPERATOR, INFIX_OPERATOR, POSTFIX_OPERATOR, AMPERSAND, QUESTION, EQUAL, ARROW,
    OPEN_ANGLE, CLOSE_ANGLE,
    // From WordPass.
    DETAIL, LABEL, MODIFIER, SPECIFIER, ACTOR, ASYNC, MACRO, YIELD, UNKNOWN_CASE, OPEN_LABELS,
    MODIFIED_MACRO,
    // From LayoutPass.
    OPEN_BLOCK, OPEN_ACCESSORS, OPEN_SIGNATURE, CLOSURE_LABEL, GUARD_ELSE
}

SPACE: [ \t\n\f\u000B\u0000\u00A0\uFEFF]+ -> skip;
LINE_COMMENT: ('//' | '#!') ~'\n'* -> skip;
COMMENT_OPEN: '/*' { openComment(); } -> skip, pushMode(COMMENT);

// WordPass relies on the reserved words standing together, from AS to WHILE.
AS: 'as';
ASSOCIATEDTYPE: 'associatedtype';
BREAK: 'break';
CASE: 'case';
CATCH: 'catch';
CLASS: 'class';
CONTINUE: 'continue';
DEFAULT: 'default';
DEFER: 'defer';
DEINIT: 'deinit';
DO: 'do';
ELSE: 'else';
ENUM: 'enum';
EXTENSION: 'extension';
FALLTHROUGH: 'fallthrough';
FALSE: 'false';
FOR: 'for';
FUNC: 'func';
GUARD: 'guard';
IF: 'if';
IMPORT: 'import';
IN: 'in';
INIT: 'init';
IS: 'is';
LET: 'let';
NIL: 'nil';
OPERATOR: 'operator';
PRECEDENCEGROUP: 'precedencegroup';
PROTOCOL: 'protocol';
REPEAT: 'repeat';
RETHROWS: 'rethrows';
RETURN: 'return';
STRUCT: 'struct';
SUBSCRIPT: 'subscript';
SWITCH: 'switch';
THROW: 'throw';
THROWS: 'throws';
TRUE: 'true';
TRY: 'try';
TYPEALIAS: 'typealias';
VAR: 'var';
WHERE: 'where';
WHILE: 'while';

IDENTIFIER: Word | '`' ~[`\n]+ '`';
ATTRIBUTE: '@' (Word | '`' Word '`');
POUND_WORD: '#' (Word | '`' Word '`');

INTEGER: Decimal | '0x' Hexadecimal | '0o' [0-7] [0-7_]* | '0b' [01] [01_]*;
FLOAT
    : Decimal ('.' Decimal Exponent? | Exponent)
    | '0x' Hexadecimal ('.' Hexadecimal)? [pP] [+-]? Decimal
    ;

STRING_OPEN: '"' -> pushMode(LINE_STRING);
MULTILINE_OPEN: '"""' [ \t]* '\n' -> type(STRING_OPEN), pushMode(MULTILINE_STRING);
RAW_OPEN: '#'+ ('"' | '"""' [ \t]* '\n') { openRawString(); } -> type(STRING_OPEN), pushMode(RAW_STRING);

REGEX: '/' (Escape | ~[ \t\n/*\\]) (Escape | ~[\n/\\])* '/' { isBareRegex() }?;
EXTENDED_REGEX: '#'+ '/' { finishExtendedRegex(); } -> type(REGEX);

OPEN_PAREN: '(' { openParenthesis(); };
CLOSE_PAREN: ')' { closeParenthesis(); };
OPEN_BRACKET: '[';
CLOSE_BRACKET: ']';
OPEN_BRACE: '{';
CLOSE_BRACE: '}';
COMMA: ',';
COLON: ':';
SEMICOLON: ';';
BACKSLASH: '\\';
DOT: '.';

SYMBOLS
    : ( '/'
      | (OperatorHead | '*' | '/' OperatorHead) OperatorTail*
      | '.' ('.' | OperatorTail)+
      ) { endBeforeComment(); }
    ;

UNEXPECTED: '#'+ | .;

fragment Decimal: [0-9] [0-9_]*;
fragment Hexadecimal: [0-9a-fA-F] [0-9a-fA-F_]*;
fragment Exponent: [eE] [+-]? Decimal;
fragment Escape: '\\' ~'\n';
fragment Word: WordHead (WordHead | [0-9] | Combining)*;
fragment OperatorTail: OperatorHead | [/*] | Combining | [\uFE00-\uFE0F\u{E0100}-\u{E01EF}];
fragment Combining: [\u0300-\u036F\u1DC0-\u1DFF\u20D0-\u20FF\uFE20-\uFE2F];

fragment WordHead
    : [a-zA-Z_$\u00A8\u00AA\u00AD\u00AF\u00B2-\u00B5\u00B7-\u00BA\u00BC-\u00BE\u00C0-\u00D6]
    | [\u00D8-\u00F6\u00F8-\u02FF\u0370-\u167F\u1681-\u180D\u180F-\u1DBF\u1E00-\u1FFF]
    | [\u200B-\u200D\u202A-\u202E\u203F\u2040\u2054\u2060-\u20CF\u2100-\u218F\u2460-\u24FF]
    | [\u2776-\u2793\u2C00-\u2DFF\u2E80-\u2FFF\u3004-\u3007\u3021-\u302F\u3031-\uD7FF]
    | [\uF900-\uFD3D\uFD40-\uFDCF\uFDF0-\uFE1F\uFE30-\uFE44\uFE47-\uFEFE\uFF00-\uFFFD]
    | [\u{10000}-\u{EFFFD}]
    ;

fragment OperatorHead
    : [=\-+!%<>&|^~?\u00A1-\u00A7\u00A9\u00AB\u00AC\u00AE\u00B0\u00B1\u00B6\u00BB\u00BF\u00D7\u00F7]
    | [\u2016\u2017\u2020-\u2027\u2030-\u203E\u2041-\u2053\u2055-\u205E\u2190-\u23FF]
    | [\u2500-\u2775\u2794-\u2BFF\u2E00-\u2E7F\u3001-\u3003\u3008-\u3020\u3030]
    ;

mode COMMENT;
INNER_COMMENT_OPEN: '/*' -> skip, pushMode(COMMENT);
COMMENT_CLOSE: '*/' -> skip, popMode;
COMMENT_TEXT: (~[/*]+ | .) -> skip;

mode LINE_STRING;
STRING_CLOSE: '"' -> popMode;
INTERPOLATION: '\\(' { openInterpolation(); };
STRING_TEXT: (~["\\\n] | '\\' ~[(\n])+;
UNTERMINATED: . -> popMode;

mode MULTILINE_STRING;
MULTILINE_CLOSE: '"""' -> type(STRING_CLOSE), popMode;
MULTILINE_INTERPOLATION: '\\(' { openInterpolation(); } -> type(INTERPOLATION);
MULTILINE_TEXT: ((~["\\] | '\\' ~'(')+ | .) -> type(STRING_TEXT);

mode RAW_STRING;
RAW_CLOSE: ('"' | '"""') '#'+ { isRawEnd() }? { closeRawString(); } -> type(STRING_CLOSE), popMode;
RAW_INTERPOLATION: '\\' '#'+ '(' { isRawEscape() }? { openInterpolation(); } -> type(INTERPOLATION);
RAW_ESCAPE: '\\' '#'+ ["\\] { isRawEscape() }? -> type(STRING_TEXT);
RAW_UNTERMINATED: '\n' { isRawLine() }? { closeRawString(); } -> type(UNTERMINATED), popMode;
RAW_TEXT: (~["\\\n]+ | .) -> type(STRING_TEXT);
