/*
 * The syntax of Swift 6, over the refined tokens that SwiftLexer.g4 describes.
 *
 * By the time that tokens arrive here, inactive #if branches are gone, a line break that ends a
 * statement is a ';', and the arguments of attributes are DETAIL tokens. Operators stay in flat
 * sequences, since their precedence may be declared in another file.
 */
parser grammar SwiftParser;

options { tokenVocab = SwiftLexer; }

file: statements EOF;

// Statements

statements: statement? (';' statement?)*;

block: OPEN_BLOCK statements '}';

statement
    : declaration
    | (LABEL ':')? (forLoop | whileLoop | repeatLoop | doBlock | expression)
    | guard
    | deferBlock
    | jump
    ;

forLoop
    : 'for' ('try' | SPECIFIER)* ('case' pattern | ('let' | 'var')? binder) (':' type)?
      'in' sequence=expression ('where' filter=expression)? block
    ;

whileLoop: 'while' conditions block;

repeatLoop: 'repeat' block ';'? 'while' expression;

doBlock: 'do' effects block catchClause*;

catchClause: 'catch' (caseItem (',' caseItem)* | 'where' expression)? block;

guard: 'guard' conditions GUARD_ELSE block;

deferBlock: 'defer' block;

jump
    : 'return' expression?
    | ('throw' | YIELD) expression
    | ('break' | 'continue') IDENTIFIER?
    | 'fallthrough'
    ;

conditions: condition (',' condition)*;

// After 'case', the '=' and the value are part of the pattern's operator sequence.
condition
    : ('let' | 'var') binder (':' type)? (EQUAL expression)?
    | 'case' pattern (':' type EQUAL expression)?
    | expression
    ;

caseItem: pattern ('where' expression)?;

// Declarations

declaration
    : (attribute | modifier)*
      ( function | subscript | variable | nominal | extension | alias
      | operatorDeclaration | precedenceGroup | importDeclaration | modifiedMacro
      )
    ;

member
    : (attribute | modifier)*
      (function | subscript | variable | nominal | alias | enumCases | macroUse)
    ;

members: OPEN_BLOCK member? (';' member?)* '}';

attribute: ATTRIBUTE DETAIL*;

modifier: MODIFIER DETAIL*;

function
    : (('func' | MACRO) IDENTIFIER | 'init' POSTFIX_OPERATOR?) signature
      (block | EQUAL expression whereClause?)?
    | 'deinit' block?
    ;

subscript: 'subscript' signature accessors?;

signature
    : genericParameters? '(' (parameter (',' parameter?)*)? ')' effects (ARROW type)? whereClause?
    ;

parameter: attribute* LABEL LABEL? ':' type (EQUAL expression)?;

effects: (ASYNC | 'rethrows' | 'throws' ('(' type ')')?)*;

variable: ('let' | 'var') binding (',' binding)*;

binding: binder (':' type)? (EQUAL expression)? accessors?;

binder: IDENTIFIER | '(' (binderElement (',' binderElement)*)? ')';

binderElement: (LABEL ':')? ('let' | 'var')? binder;

accessors: block | OPEN_ACCESSORS (accessor | ';')* '}';

accessor: (attribute | modifier)* kind=IDENTIFIER ('(' value=IDENTIFIER ')')? effects block?;

nominal
    : ('struct' | 'class' | 'enum' | 'protocol' | ACTOR) IDENTIFIER genericParameters?
      inheritance? whereClause? members
    ;

extension: 'extension' type inheritance? whereClause? members;

alias
    : ('typealias' | 'associatedtype') IDENTIFIER genericParameters? inheritance? (EQUAL type)?
      whereClause?
    ;

enumCases: 'case' enumCase (',' enumCase)*;

enumCase: IDENTIFIER ('(' (tupleTypeElement (',' tupleTypeElement?)*)? ')')? (EQUAL expression)?;

macroUse: POUND_WORD genericArguments? postfix* | modifiedMacro;

modifiedMacro: MODIFIED_MACRO genericArguments? postfix*;

operatorDeclaration: 'operator' IDENTIFIER (':' IDENTIFIER (('.' | ',') IDENTIFIER)*)?;

precedenceGroup: 'precedencegroup' IDENTIFIER OPEN_BLOCK (groupProperty | ';')* '}';

groupProperty: IDENTIFIER ':' groupValue (',' groupValue)*;

groupValue: IDENTIFIER ('.' IDENTIFIER)* | 'true' | 'false';

importDeclaration
    : 'import' ('struct' | 'class' | 'enum' | 'protocol' | 'typealias' | 'func' | 'let' | 'var')?
      IDENTIFIER ('.' IDENTIFIER)*
    ;

inheritance: ':' type (',' type)*;

genericParameters: OPEN_ANGLE genericParameter (',' genericParameter?)* CLOSE_ANGLE;

genericParameter: attribute* (SPECIFIER | 'let')? IDENTIFIER (':' type)?;

whereClause: 'where' requirement (',' requirement)*;

requirement: type (':' | INFIX_OPERATOR) type;

// Types

type
    : (attribute | SPECIFIER DETAIL*)* postfixType (AMPERSAND SPECIFIER? postfixType)*
      (effects ARROW type)?
    ;

postfixType: PREFIX_OPERATOR? (typeName | tupleType | collectionType | INTEGER) typeSuffix*;

typeSuffix: POSTFIX_OPERATOR | '.' typeName;

typeName: IDENTIFIER genericArguments?;

genericArguments: OPEN_ANGLE (type (',' type?)*)? CLOSE_ANGLE;

tupleType: '(' (tupleTypeElement (',' tupleTypeElement?)*)? ')';

// Only the payload of an enum case may have a default.
tupleTypeElement: (LABEL LABEL? ':')? type (EQUAL expression)?;

collectionType: '[' type ((':' | IDENTIFIER) type)? ']';

// Expressions

expression: operand link*;

link
    : (INFIX_OPERATOR | AMPERSAND | EQUAL) operand
    | QUESTION expression ':' operand
    | ('as' POSTFIX_OPERATOR? | 'is') type
    | effects ARROW type
    ;

operand: prefix* primary postfix*;

prefix: PREFIX_OPERATOR | SPECIFIER | 'try' POSTFIX_OPERATOR? | '\\';

postfix
    : '.' name
    | '(' arguments ')'
    | '[' arguments ']'
    | POSTFIX_OPERATOR
    | (CLOSURE_LABEL ':')? closure
    ;

primary
    : name
    | '.' name
    | POUND_WORD genericArguments? DETAIL*
    | 'true' | 'false' | 'nil' | REGEX
    | string
    | '(' arguments ')'
    | '[' (':' | element (',' element?)*)? ']'
    | closure
    | ifExpression
    | switchExpression
    ;

// A number is a literal, or after a dot the index of a tuple's element.
name: IDENTIFIER genericArguments? (OPEN_LABELS (LABEL ':')+ ')')? | INTEGER | FLOAT;

arguments: (argument (',' argument?)*)?;

argument: (LABEL LABEL? ':')? pattern;

element: pattern (':' pattern)?;

// Patterns look like expressions, and so do types until their names are looked up.
pattern: ('let' | 'var')? expression | 'is' type | attribute type;

string: STRING_OPEN (STRING_TEXT | INTERPOLATION arguments ')')* STRING_CLOSE;

closure: ('{' | OPEN_SIGNATURE closureSignature 'in') statements '}';

closureSignature
    : attribute* ('[' (capture (',' capture?)*)? ']')?
      (IDENTIFIER (',' IDENTIFIER)* | '(' (closureParameter (',' closureParameter?)*)? ')')?
      effects (ARROW type)?
    ;

capture: IDENTIFIER DETAIL* IDENTIFIER? (EQUAL expression)?;

closureParameter: (attribute | SPECIFIER)* (LABEL LABEL? ':' type | IDENTIFIER IDENTIFIER?);

ifExpression: 'if' conditions then=block ('else' (ifExpression | otherwise=block))?;

switchExpression: 'switch' expression OPEN_BLOCK switchCase* '}';

switchCase: UNKNOWN_CASE? ('case' caseItem (',' caseItem)* | 'default') ':' statements;
