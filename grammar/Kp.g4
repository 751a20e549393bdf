/*
 * The .kp language; docs/language.md is its manual.
 *
 * kpc.lang.Tokens cuts the text into statements at ';' and at line ends, except where a vector or a
 * list of names wraps, and each statement is parsed alone: one mistake never hides the next.
 *
 * Bulk data takes one token (NUMBERS, ROWS), which a byte scanner decodes and locates errors in.
 * A token for each number would make a large model four times as slow to read.
 */
grammar Kp;

options { caseInsensitive = true; }

// ROWS is every line between a lone 'table' and a lone 'end': a header, then one item a line. Its
// cells are quoted strings or runs of anything but blanks.
tokens { ROWS }

statement: body EOF;

body
    : PROBLEM kind=name title=STRING?                                   # problem
    | sense=(MAXIMIZE | MINIMIZE) name (COLON vector limit?)?           # objective
    | subject=(ITEMS | GROUPS) COLON labels                             # names
    | subject=(ITEMS | GROUPS) BY name                                  # namesBy
    | name COLON vector limit?                                          # column
    | name limit                                                        # row
    | OFFSET value                                                      # offset
    | PARAM name EQ NUMBERS                                             # param
    | CHOOSE (EXACTLY | AT MOST) (ONE | NUMBERS) (FROM labels)?         # choose
    | TABLE ROWS END                                                    # table
    | TABLE FROM file=STRING (SHEET sheet=STRING)?                      # tableFrom
    ;

vector: (NUMBERS | BAR | COMMA)*;

labels: (name | NUMBERS | BAR | COMMA | DASH)*;

// STRICT is a common mistake, accepted here so that the error can say what to write.
limit: relation=(LE | GE | EQ | STRICT) value;

value: NUMBERS | name;

// No keyword is reserved.
name
    : WORD | STRING | PROBLEM | MAXIMIZE | MINIMIZE | ITEMS | GROUPS | BY | OFFSET | PARAM | CHOOSE
    | EXACTLY | AT | MOST | ONE | FROM | TABLE | END | SHEET
    ;

PROBLEM: 'problem';
MAXIMIZE: 'maximi' [sz] 'e';
MINIMIZE: 'minimi' [sz] 'e';
ITEMS: 'items';
GROUPS: 'groups';
BY: 'by';
OFFSET: 'offset';
PARAM: 'param';
CHOOSE: 'choose';
EXACTLY: 'exactly';
AT: 'at';
MOST: 'most';
ONE: 'one';
FROM: 'from';
TABLE: 'table';
END: 'end';
SHEET: 'sheet';

LE: '<=' | '\u2264';
GE: '>=' | '\u2265';
EQ: '=' | '==';
STRICT: '<' | '>' | '=<' | '=>';
COLON: ':';
COMMA: ',';
BAR: '|';
DASH: MINUS;
SEMICOLON: ';';
NEWLINE: '\n';

NUMBERS: NUMERAL ((BLANK | [,|\n])+ NUMERAL)*;
WORD: LETTER (LETTER | DIGIT | ['.[\]] | '-' (LETTER | DIGIT))*;
STRING
    : '"' (ESCAPE | ~["\\\n])* '"'
    | [\u201C\u201E] (ESCAPE | ~["\u201C\u201D\\\n])* ["\u201C\u201D]
    ;

SPACE: BLANK+ -> skip;
COMMENT: '#' ~'\n'* -> skip;
OTHER: .;

// Wider than a number ('12kg', '1.2.3'): the scanner says what is wrong with it. '0{5}' repeats.
fragment NUMERAL: ('+' | MINUS)? '.'? DIGIT (LETTER | DIGIT | MINUS | [+.{}])*;
fragment ESCAPE: '\\' ~'\n';
fragment DIGIT: [0-9];
fragment MINUS: [\-\u2010-\u2014\u2212];
fragment BLANK: [ \t\f\u00A0\u2000-\u200B\u202F\u3000\uFEFF];

// Anything beyond ASCII that has no other job. Unicode's letter classes would be slow to load.
fragment LETTER options { caseInsensitive = false; }
    : [a-zA-Z_\u00A1-\u1FFF\u200C-\u200F\u2015-\u201B\u201F-\u202E\u2030-\u2211\u2213-\u2263]
    | [\u2266-\u2FFF\u3001-\uFEFE\uFF00-\u{10FFFF}]
    ;
