// D as of front end 2.100, with the attribute syntax of DIP 1012.
//
// Every choice is made on one token: the first alternative wins that can start with the token, and
// whose leading predicates hold (see GuardedPrediction). The predicates are in Lookahead.
parser grammar DParser;

options { tokenVocab = DLexer; superClass = Lookahead; }

module: moduleHeader? declaration* EOF;
moduleHeader: {atModuleHeader()}? attribute* 'module' dottedName ';';
dottedName: IDENTIFIER ('.' IDENTIFIER)*;

// What a string mixin may hold, and a body that was skipped at first.
mixedDeclarations: declaration* EOF;
mixedStatements: statement* EOF;
mixedExpression: ({atWholeType()}? type | expression) EOF;

// Declarations

declaration
    : {atRequiredLabel()}? instance ':' declaration*                            # requiredLabel
    | attribute+ ({atInferredType()}? declarators | members)                    # attributed
    | {peek(2) == ASSIGN}? IDENTIFIER '=' aliasTarget ';'                       # aliasAssignment
    | {peek(2) == ASSIGN}? ('version' | 'debug') '=' (IDENTIFIER | INTEGER) ';' # versionSetting
    | condition members ('else' members)?                                       # conditionalMembers
    | {peek(2) == ASSERT}? 'static' 'assert' arguments ';'                      # staticAssert
    | 'static' foreachHead members                                              # staticForeachMembers
    | 'import' importedModule (',' importedModule)* (':' binding (',' binding)*)? ';' # imports
    | {peek(2) == IDENTIFIER && peek(3) == THIS}? 'alias' IDENTIFIER 'this' ';' # aliasThis
    | {atAliasBinding()}? 'alias' aliasBinding (',' aliasBinding)* ';'          # aliases
    | 'alias' attribute* type IDENTIFIER (parameters functionAttribute*)? (',' IDENTIFIER)* ';' # oldAliases
    | 'enum' IDENTIFIER? (':' type)? (';' | '{' (enumMember (',' enumMember?)*)? '}') # enumeration
    | kind=('struct' | 'union' | 'class' | 'interface') IDENTIFIER? templateParameters?
      constraint? bases? constraint? (';' | memberBlock)                        # aggregate
    | {peek(1) == TEMPLATE || peek(2) == TEMPLATE}?
      'mixin'? 'template' IDENTIFIER templateParameters constraint? memberBlock # template
    | {peek(2) != OPEN}? 'mixin' type IDENTIFIER? ';'                           # templateMixin
    | {afterGroup(2) == SEMICOLON}? 'mixin' arguments ';'                       # stringMixin
    | {peek(3) == THIS && peek(4) == CLOSE}? 'this' '(' 'this' ')' functionTail # postblit
    | {peek(2) == OPEN}? 'this' ({atTemplateParameters()}? templateParameters)? parameters functionTail # constructor
    | '~' 'this' parameters functionTail                                        # destructor
    | 'invariant' ({peek(2) == CLOSE}? '(' ')' block | arguments ';' | block)   # invariant
    | 'unittest' lazyBlock                                                      # unittest
    | 'new' parameters functionTail                                             # allocator
    | ';'                                                                       # emptyDeclaration
    | type declarators                                                          # typed
    ;

members: ':' declaration* | memberBlock | declaration;
memberBlock: '{' declaration* '}';
bases: ':' type (',' type)*;
constraint: 'if' '(' expression ')';
importedModule: ({peek(2) == ASSIGN}? IDENTIFIER '=')? dottedName;
binding: memberName ('=' memberName)?;
aliasBinding: IDENTIFIER templateParameters? '=' aliasTarget;
aliasTarget: {atLambda()}? lambda | attribute* type (parameters functionAttribute*)?;
enumMember: attribute* ({atUntypedName()}? memberName | type IDENTIFIER) ('=' assignment)?;

condition
    : {peek(2) == IF}? 'static' 'if' '(' assignment ')'
    | 'version' '(' name=(IDENTIFIER | INTEGER | 'unittest' | 'assert') ')'
    | 'debug' ({peek(3) == CLOSE}? '(' (IDENTIFIER | INTEGER) ')')?
    ;

declarators
    : {atFunction()}? IDENTIFIER ({atTemplateParameters()}? templateParameters)? parameters functionTail
    | variable (',' variable)* ';'
    ;
variable: IDENTIFIER templateParameters? ('=' initializer)?;
initializer
    : {atStructInitializer()}? '{' (entry (',' entry?)*)? '}'
    | assignment
    ;
entry: initializer (':' initializer)?;

functionTail: functionAttribute* constraint? (contract+ functionBody? | functionBody);
functionBody: ';' | '=>' assignment ';' | bodyKeyword? lazyBlock;
bodyKeyword: 'do' | {atWord("body")}? IDENTIFIER;
contract
    : 'in' (arguments | block)
    | 'out' (block | '(' IDENTIFIER? (')' block | ';' assignment (',' assignment?)* ')'))
    ;
lazyBlock: {skipsBodies()}? '{' {skipToClosingBrace();} '}' | block;

parameters: '(' (parameter (',' parameter?)*)? ')';
parameter: parameterAttribute* ('...' | type IDENTIFIER? ('=' assignment)? '...'?);
templateParameters: '(' (templateParameter (',' templateParameter?)*)? ')';
templateParameter
    : ('alias' | 'this')? ({atUntypedName()}? IDENTIFIER | type IDENTIFIER) '...'?
      (':' bound=templateDefault)? ('=' fallback=templateDefault)?
    ;
templateDefault: {atTemplateDefaultType()}? type | conditional;

// Attributes

attribute
    : atAttribute
    | ('extern' | 'package') ('(' {skipToClosingParenthesis();} ')')?
    | ('align' | 'deprecated' | 'pragma') arguments?
    | {atStorageClass()}?
      ( 'static' | 'enum' | 'const' | 'immutable' | 'shared' | 'inout' | 'pure' | 'nothrow' | 'final' )
    | 'abstract' | 'auto' | 'export' | 'override' | 'private' | 'protected' | 'public' | 'ref'
    | 'scope' | 'synchronized' | '__gshared'
    ;
atAttribute
    : '@' (arguments | instance ({atJoinedDot()}? '.' instance)* ({takesArguments()}? arguments)?)
    ;
functionAttribute: atAttribute | qualifier | 'pure' | 'nothrow' | 'return' | 'scope' | 'ref';
parameterAttribute
    : atAttribute | {peek(2) != OPEN}? qualifier
    | 'in' | 'out' | 'ref' | 'lazy' | 'scope' | 'return' | 'auto' | 'final' | 'alias' | 'enum'
    ;
qualifier: 'const' | 'immutable' | 'shared' | 'inout';

// Types

type: {peek(2) != OPEN}? qualifier type | typeHead typeSuffix*;
typeHead
    : word=(BASIC_TYPE | 'void' | 'this' | 'super')
    | '.'? instance
    | qualifier '(' type ')'
    | {peek(3) == RETURN}? 'typeof' '(' 'return' ')'
    | intrinsic=('typeof' | '__vector' | '__traits' | 'mixin') arguments
    ;
typeSuffix
    : '*' | index | '.' instance
    | kind=('function' | 'delegate') parameters functionAttribute*
    ;
instance: memberName ({peek(2) != IS && peek(2) != IN}? '!' (arguments | singleArgument))?;
memberName: IDENTIFIER | 'pure' | 'nothrow' | 'final';
singleArgument: memberName | literal | BASIC_TYPE | 'void' | 'this';
arguments: '(' (argument (',' argument?)*)? ')';
// Names are not in ldc2 1.30, but the library of later releases has them.
argument
    : {peek(2) == COLON}? IDENTIFIER ':' argument
    | {atWholeType()}? type
    | assignment
    ;
index: '[' (subscript (',' subscript?)*)? ']';
subscript: argument ('..' assignment)?;

// Statements

block: '{' statement* '}';
statement
    : block                                                                     # blockStatement
    | ';'                                                                       # emptyStatement
    | {peek(2) == COLON}? IDENTIFIER ':' statement?                             # labelled
    | 'if' '(' test ')' statement ('else' statement)?                           # ifStatement
    | 'while' '(' test ')' statement                                            # whileStatement
    | 'do' statement 'while' '(' expression ')' ';'?                            # doStatement
    | 'for' '(' statement check=expression? ';' step=expression? ')' statement  # forStatement
    | {peek(1) != STATIC || peek(2) == FOREACH || peek(2) == FOREACH_REVERSE}?
      'static'? foreachHead statement                                           # foreachStatement
    | {peek(1) == SWITCH || peek(2) == SWITCH}?
      'final'? 'switch' '(' expression ')' statement                            # switchStatement
    | ('default' ':' | 'case' assignment (',' assignment?)* ':' ('..' 'case' assignment ':')?)
      ({peek(1) != CASE && peek(1) != DEFAULT}? statement)*                     # caseStatement
    | 'return' expression? ';'                                                  # returnStatement
    | ('break' | 'continue' | 'goto') (IDENTIFIER | 'default' | 'case' expression?)? ';' # jump
    | 'with' '(' expression ')' statement                                       # withStatement
    | {peek(2) != CLASS}? 'synchronized' ('(' expression ')')? statement        # synchronizedStatement
    | 'try' statement handler* ('finally' statement)?                           # tryStatement
    | {peek(2) == OPEN}? 'scope' '(' IDENTIFIER ')' statement                   # scopeGuard
    | 'asm' functionAttribute* '{' {skipToClosingBrace();} '}'                  # asmStatement
    | 'pragma' arguments statement                                              # pragmaStatement
    | condition statement ('else' statement)?                                   # conditionalStatement
    | {atDeclaration()}? declaration                                            # declarationStatement
    | expression ';'                                                            # expressionStatement
    ;
test: ({atTestVariable()}? loopVariable '=')? expression;
handler: 'catch' ('(' type IDENTIFIER? ')')? statement;
foreachHead
    : kind=('foreach' | 'foreach_reverse')
      '(' loopVariable (',' loopVariable)* ';' expression ('..' expression)? ')'
    ;
loopVariable: parameterAttribute* ({atUntypedName()}? IDENTIFIER | type IDENTIFIER);

// Expressions. ExpressionReader applies the precedence of binary operators.

expression: assignment (',' assignment)*;
assignment: conditional (operator=('=' | OPERATOR_ASSIGN) assignment)?;
conditional: unary (binaryOperator unary)* ('?' expression ':' conditional)?;
binaryOperator: OPERATOR | '==' | '*' | '+' | '-' | '&' | '~' | '!'? ('is' | 'in');
unary
    : operator=('&' | '++' | '--' | '*' | '-' | '+' | '!' | '~' | 'delete') unary
    | 'throw' assignment
    | 'cast' '(' ({atBareQualifiers()}? qualifier* | type) ')' unary
    | primary postfix* ('^^' unary)?
    ;
postfix: '.' (instance | creation) | '++' | '--' | arguments | index;
primary
    : {atLambda()}? lambda
    | literal
    | '$'
    | '(' ({atWholeType()}? type | expression) ')'
    | '[' (entry (',' entry?)*)? ']'
    | creation
    | intrinsic=('assert' | 'import' | 'typeid') arguments
    | 'is' '(' type IDENTIFIER? (relation=(':' | '==') typePattern (',' templateParameter?)*)? ')'
    | {peek(2) != OPEN}? qualifier+ typeHead
    | typeHead
    ;
literal: INTEGER | FLOAT | CHARACTER | STRING+ | CONSTANT;
creation: 'new' ('class' arguments? (type (',' type)*)? memberBlock | type arguments?);
typePattern
    : {peek(2) == CLOSE || peek(2) == COMMA}?
      ( qualifier | 'struct' | 'union' | 'class' | 'interface' | 'enum' | 'function' | 'delegate'
      | 'super' | 'return' | 'module' | 'package' | '__parameters' | '__vector' )
    | type
    ;
lambda
    : ( IDENTIFIER
      | kind=('function' | 'delegate')? 'auto'? 'ref'? type? parameters? functionAttribute* )
      ('=>' assignment | contract* bodyKeyword? block)
    ;
