/*
 * The .kp language; docs/language.md is its manual.
 *
 * kpc.lang.syntax.Tokens cuts the text into statements at ';' and at line ends, except where a
 * statement wraps, and each statement is parsed alone: one mistake never hides the next.
 */
grammar Kp;

options { caseInsensitive = true; }

// Bulk data takes one token, which a byte scanner finds, decodes and locates errors in. A token for
// each number would make a large model four times as slow to read.
//
// NUMBERS is a run of signed numerals between a colon and the next relation, with the blanks,
// commas, bars and line breaks between them. A numeral there may be a repeat, as in 0{5}.
//
// ROWS is every line between a lone 'table' and a lone 'end': a header, then one item a line. Its
// cells are quoted strings or runs of anything but blanks.
tokens { NUMBERS, ROWS }

statement: body EOF;

body
    : PROBLEM kind=name title=STRING?                                   # problem
    | goal (THEN goal)*                                                 # objective
    | SATISFY                                                           # satisfy
    | subject=(ITEMS | GROUPS) COLON labels                             # names
    | subject=(ITEMS | GROUPS | REQUIRES | EXCLUDES) BY name            # byColumn
    | definition                                                        # column
    | sum limit limit? scope                                            # row
    | OFFSET sum                                                        # offset
    | PARAM name EQ sign=(PLUS | DASH)? NUMERAL                         # param
    | LET name EQ sum                                                   # let
    | CHOOSE amount (FROM label+?)? scope                               # choose
    | TAKE amount (WHERE condition)?                                    # take
    | item REQUIRES (ANY OF)? item (COMMA item)*                        # requires
    | item EXCLUDES item (COMMA item)*                                  # excludes
    | KNAPSACKS COLON labels                                            # knapsackNames
    | KNAPSACKS sum                                                     # knapsackCount
    | SKIP_ WHERE condition                                             # skip
    | TABLE ROWS END                                                    # table
    | TABLE FROM file=STRING (SHEET sheet=STRING)?                      # tableFrom
    ;

goal: sense=(MAXIMIZE | MINIMIZE) (definition | sum);

definition: name COLON vector (limit scope)?;

vector: (NUMBERS | BAR | COMMA)*;

labels: label*;

label: name | NUMBERS | NUMERAL | BAR | COMMA | DASH | PLUS;

// Only a condition takes every relation. A row takes them too, so that the error can teach.
limit: relation=(LE | GE | EQ | NE | LT | GT | ARROW) sum;

amount
    : EXACTLY sum                                                       # exactly
    | (AT MOST | UP TO) sum                                             # atMost
    | AT LEAST sum                                                      # atLeast
    | ANY NUMBER?                                                       # any
    | least=sum TO most=sum                                             # between
    ;

scope: (WHERE condition)? (PER name (COMMA name)*)?;

// Loops, not left recursion: a sum of 100,000 items is then no deeper than one of two.
condition: conjunction (OR conjunction)*;

conjunction: negation (AND negation)*;

negation: NOT* test;

test
    : OPEN condition CLOSE                                              # bracketed
    | sum (limit | NOT? IN OPEN sum (COMMA sum)* CLOSE | HAS sum)       # comparison
    ;

sum: product (operators+=(PLUS | DASH) product)*;

product: factor (operators+=(STAR | SLASH) factor)*;

factor: signs+=(PLUS | DASH)* atom;

atom
    : NUMERAL                                                           # numeral
    | function=WORD OPEN sum (COMMA sum)* CLOSE                         # call
    | name                                                              # reference
    | OPEN sum CLOSE                                                    # parentheses
    ;

// An item may be called 4K.
item: name | NUMERAL;

// No keyword is reserved.
name
    : WORD | STRING | PROBLEM | MAXIMIZE | MINIMIZE | THEN | SATISFY | ITEMS | GROUPS | BY | OFFSET
    | PARAM | LET | CHOOSE | EXACTLY | AT | MOST | LEAST | ONE | ANY | FROM | TAKE | UP | TO | NUMBER
    | KNAPSACKS | REQUIRES | EXCLUDES | OF | SKIP_ | WHERE | PER | AND | OR | NOT | IN | HAS | TABLE
    | END | SHEET
    ;

PROBLEM: 'problem';
MAXIMIZE: 'maximi' [sz] 'e';
MINIMIZE: 'minimi' [sz] 'e';
THEN: 'then';
SATISFY: 'satisfy';
ITEMS: 'items';
GROUPS: 'groups';
BY: 'by';
OFFSET: 'offset';
PARAM: 'param';
LET: 'let';
CHOOSE: 'choose';
EXACTLY: 'exactly';
AT: 'at';
MOST: 'most';
LEAST: 'least';
ONE: 'one';
ANY: 'any';
FROM: 'from';
TAKE: 'take';
UP: 'up';
TO: 'to';
NUMBER: 'number';
KNAPSACKS: 'knapsacks';
REQUIRES: 'requires';
EXCLUDES: 'excludes';
OF: 'of';
SKIP_: 'skip';
WHERE: 'where';
PER: 'per';
AND: 'and';
OR: 'or';
NOT: 'not';
IN: 'in';
HAS: 'has';
TABLE: 'table';
END: 'end';
SHEET: 'sheet';

LE: '<=' | '\u2264';
GE: '>=' | '\u2265';
EQ: '=' | '==';
NE: '!=' | '<>';
LT: '<';
GT: '>';
ARROW: '=<' | '=>' | '->';
PLUS: '+';
DASH: MINUS;
STAR: '*';
SLASH: '/';
OPEN: '(';
CLOSE: ')';
COLON: ':';
COMMA: ',';
BAR: '|';
SEMICOLON: ';';
NEWLINE: '\n';

// Wider than a number ('12kg', '1.2.3'): it may be a name, or else the checker says what is wrong.
NUMERAL: '.'? DIGIT (LETTER | DIGIT | [.{}] | 'e' ('+' | MINUS) DIGIT)*;
WORD: LETTER (LETTER | DIGIT | ['.[\]] | '-' (LETTER | DIGIT))*;
STRING
    : '"' (ESCAPE | ~["\\\n])* '"'
    | [\u201C\u201E] (ESCAPE | ~["\u201C\u201D\\\n])* ["\u201C\u201D]
    ;

SPACE: BLANK+ -> skip;
COMMENT: '#' ~'\n'* -> skip;
OTHER: .;

fragment ESCAPE: '\\' ~'\n';
fragment DIGIT: [0-9];
fragment MINUS: [\-\u2010-\u2014\u2212];
fragment BLANK: [ \t\f\u00A0\u2000-\u200B\u202F\u3000\uFEFF];

// Anything beyond ASCII that has no other job. Unicode's letter classes would be slow to load.
fragment LETTER options { caseInsensitive = false; }
    : [a-zA-Z_\u00A1-\u1FFF\u200C-\u200F\u2015-\u201B\u201F-\u202E\u2030-\u2211\u2213-\u2263]
    | [\u2266-\u2FFF\u3001-\uFEFE\uFF00-\u{10FFFF}]
    ;
