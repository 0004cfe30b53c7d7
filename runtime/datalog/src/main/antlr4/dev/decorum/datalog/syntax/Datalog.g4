// The language of Soufflé 2.5. The preprocessor stands between the lexer and the parser: it takes
// out line breaks, comments, annotations, includes and macros.
grammar Datalog;

// A dot and a word make a directive only before white space, which Scanner decides.
tokens {
    DECL, TYPE, NUMBER_TYPE, SYMBOL_TYPE, INPUT, OUTPUT, PRINTSIZE, LIMITSIZE, COMP, INIT, OVERRIDE,
    FUNCTOR, LATTICE, PRAGMA, PLAN, INCLUDE, ONCE
}

program : statement* EOF ;
goal : disjunction '.'? EOF ;

statement
    : atom ( '.' | ( ( ',' atom )* | subsumed='<=' atom ) ':-' disjunction '.' plan? )  # clause
    | DECL NAME ( ',' NAME )* '(' fields? ')' qualifier* choice?                        # relation
    | DECL NAME '=' 'debug_delta' '(' NAME ')' qualifier*                               # deltaRelation
    | TYPE NAME definition?                                                             # typeDeclaration
    | kind=( NUMBER_TYPE | SYMBOL_TYPE ) NAME                                           # legacyType
    | kind=( INPUT | OUTPUT | PRINTSIZE | LIMITSIZE )
        name ( ',' name )* ( '(' ( option ( ',' option )* )? ')' )?                     # directive
    | COMP reference ( ( ':' | ',' ) reference )* '{' statement* '}'                    # component
    | INIT NAME '=' reference                                                           # instance
    | OVERRIDE NAME                                                                     # override
    | FUNCTOR NAME '(' ( parameter ( ',' parameter )* )? ')' ':' name 'stateful'?       # functor
    | LATTICE NAME '<' '>' '{' NAME '->' term ( ',' NAME '->' term )* '}'               # lattice
    | PRAGMA STRING STRING?                                                             # pragma
    ;

name : NAME ( '.' NAME )* ;
names : NAME ( ',' NAME )* ;
reference : NAME ( '<' names '>' )? ;
fields : field ( ',' field )* ;
field : NAME ':' name ( isLattice='<' '>' )? ;
parameter : ( NAME ':' )? name ;
option : key=NAME '=' value=( STRING | NAME | INTEGER | 'true' | 'false' ) ;
choice : 'choice-domain' domain ( ',' domain )* ;
domain : NAME | '(' names ')' ;
plan : PLAN order ( ',' order )* ;
order : INTEGER ':' '(' ( INTEGER ( ',' INTEGER )* )? ')' ;

qualifier
    : 'btree' | 'btree_delete' | 'brie' | 'eqrel' | 'inline' | 'no_inline' | 'magic' | 'no_magic'
    | 'overridable' | 'input' | 'output' | 'printsize'
    ;

definition
    : '<:' name                     # subtype
    | '=' '[' fields? ']'           # recordType
    | '=' branch ( '|' branch )*    # algebraicType
    | '=' name ( '|' name )*        # unionType
    ;
branch : NAME '{' fields? '}' ;

disjunction : conjunction ( ';' conjunction )* ;
conjunction : literal ( ',' literal )* ;
atom : name arguments ;
arguments : '(' terms? ')' ;
terms : term ( ',' term )* ;

literal
    : atom                                                      # positive
    | '!' literal                                               # negation
    | term op=( '=' | '!=' | '<' | '<=' | '>' | '>=' ) term     # comparison
    | op=( 'match' | 'contains' ) '(' term ',' term ')'         # textTest
    | value=( 'true' | 'false' )                                # truth
    | '(' disjunction ')'                                       # group
    ;

// Operators bind less tightly from top to bottom.
term
    : primary                                       # operand
    | <assoc=right> term op='^' term                # binary
    | op=( '-' | 'bnot' | 'lnot' ) term             # unary
    | term op=( '*' | '/' | '%' ) term              # binary
    | term op=( '+' | '-' ) term                    # binary
    | term op=( 'bshl' | 'bshr' | 'bshru' ) term    # binary
    | term op='band' term                           # binary
    | term op='bxor' term                           # binary
    | term op='bor' term                            # binary
    | term op='land' term                           # binary
    | term op='lxor' term                           # binary
    | term op='lor' term                            # binary
    ;

primary
    : value=( NAME | '_' | STRING | INTEGER | UNSIGNED | DECIMAL | ADDRESS | 'nil' )    # leaf
    | '(' term ')'                                                                      # parenthesized
    | '[' terms? ']'                                                                    # recordValue
    | '$' ( name arguments )?                                                           # branchValue
    | 'as' '(' term ',' name ')'                                                        # cast
    | op=( 'cat' | 'ord' | 'range' | 'strlen' | 'substr' | 'to_float' | 'to_number' | 'to_string'
         | 'to_unsigned' | 'autoinc' | 'recursive_iteration_cnt' ) arguments            # call
    | op=( 'min' | 'max' ) '(' term ',' terms ')'                                       # extremum
    | op=( 'min' | 'max' | 'sum' | 'mean' | 'count' ) term? ':' range                   # aggregate
    | '@' ( NAME arguments | '@' NAME terms? ':' term ',' range )                       # nativeCall
    ;
range : '{' disjunction '}' | atom ;

DOT : '.' ;
COMMA : ',' ;
OPEN : '(' ;
CLOSE : ')' ;
OPEN_BRACKET : '[' ;
CLOSE_BRACKET : ']' ;
OPEN_BRACE : '{' ;
CLOSE_BRACE : '}' ;
AT : '@' ;
NOT : '!' ;
WILDCARD : '_' ;
HASH : '#' ;
PASTE : '##' ;
NAME : [a-zA-Z_?] [a-zA-Z0-9_?]* ;
ADDRESS : DIGITS '.' DIGITS '.' DIGITS '.' DIGITS ;
DECIMAL : DIGITS '.' DIGITS ;
INTEGER : DIGITS | '0x' [0-9a-fA-F]+ | '0b' [01]+ ;
UNSIGNED : INTEGER 'u' ;
STRING : '"' ( ~["\\\n] | '\\' . )* '"' ;
LINE_COMMENT : '//' ~[\n]* ;
BLOCK_COMMENT : '/*' ( ~'*' | '*'+ ~[*/] )* '*'+ '/' ;
OPEN_COMMENT : '/*' ;
NEWLINE : '\n' ;
SPACE : ( [ \t\f\u000B\u00A0] | '\\' [ \t]* '\n' )+ -> skip ;
OTHER : . ;
fragment DIGITS : [0-9]+ ;
