// Every word is lexed as WORD, and Keywords then looks it up in a table: a rule for each keyword
// would make the lexer's automaton slow to warm up.
lexer grammar SqlLexer;

tokens {
    ADD, AFTER, ALL, ALTER, ALWAYS, ANALYZE, AND, ANTI, ANY, ARRAY, AS, ASC, BETWEEN, BUCKET,
    BUCKETS, BY, CACHE, CALLED, CASCADE, CASE, CAST, CATALOG, CATALOGS, CHANGE, CLEAR, CLUSTER,
    CLUSTERED, CODEGEN, COLLATE, COLLATION, COLUMN, COLUMNS, COMMENT, COMPUTE, CONTAINS, COST,
    CREATE, CROSS, CUBE, CURRENT, DATA, DEFAULT, DELIMITED, DESC, DESCRIBE, DETERMINISTIC,
    DIRECTORY, DISTINCT, DISTRIBUTE, DIV, DROP, ELSE, END, ESCAPE, EXCEPT, EXCLUDE, EXISTS, EXPLAIN,
    EXTENDED, EXTERNAL, FALSE, FILTER, FIRST, FOLLOWING, FOR, FORMAT, FORMATTED, FROM, FULL,
    FUNCTION, FUNCTIONS, GENERATED, GLOBAL, GROUP, GROUPING, HAVING, IF, IGNORE, ILIKE, IN, INCLUDE,
    INNER, INPUT, INPUTFORMAT, INSERT, INTERSECT, INTERVAL, INTO, IS, JOIN, JSON, LANGUAGE, LAST,
    LATERAL, LAZY, LEFT, LEVEL, LIKE, LIMIT, LIST, LOAD, LOCAL, LOCATION, LOGICAL, MAP, MAX, MODIFIES,
    MSCK, NAME, NATURAL, NO, NOSCAN, NOT, NULL, NULLS, OF, OFFSET, ON, OPTIONS, OR, ORDER,
    ORDINALITY, OUT, OUTER, OUTPUTFORMAT, OVER, OVERWRITE, PARTITION, PARTITIONED, PARTITIONS,
    PERCENT_WORD, PIVOT, PLACING, POSITION_IN, PRECEDING, PROPERTIES, PURGE, QUALIFY, QUERY, RANGE,
    READS, RECOVER, RECURSION, RECURSIVE, REFRESH, RENAME, REPAIR, REPEATABLE, REPLACE, RESET,
    RESPECT, RESTRICT, RETURN, RETURNS, RIGHT, RLIKE, ROLLUP, ROW, ROWS, SCHEMA, SCHEMAS, SECURITY,
    SELECT, SEMI, SERDE, SERDEPROPERTIES, SET, SETS, SHOW, SORT, SORTED, SPECIFIC, SQL, STATISTICS,
    STORED, STRUCT, SYNC, TABLE, TABLES, TABLESAMPLE, TBLPROPERTIES, TEMPORARY, THEN, TIME,
    TIME_UNIT, TO, TRIM_SIDE, TRUE, TRUNCATE, TYPE, UNCACHE, UNION, UNKNOWN, UNPIVOT, UNSET, USE,
    USING, VALUES, VIEW, VIEWS, WHEN, WHERE, WINDOW, WITH, WITHIN, WITHOUT, ZONE
}

LPAREN : '(' ;
RPAREN : ')' ;
LBRACKET : '[' ;
RBRACKET : ']' ;
COMMA : ',' ;
DOT : '.' ;
SEMICOLON : ';' ;
COLON : ':' ;
DOUBLE_COLON : '::' ;
QUESTION : '?' ;
ARROW : '->' ;
FAT_ARROW : '=>' ;
PIPE : '|>' ;

EQ : '=' | '==' ;
NULL_SAFE_EQ : '<=>' ;
NOT_EQ : '<>' | '!=' ;
LT : '<' ;
LT_EQ : '<=' | '!>' ;
GT : '>' ;
GT_EQ : '>=' | '!<' ;
BANG : '!' ;
PLUS : '+' ;
MINUS : '-' ;
STAR : '*' ;
SLASH : '/' ;
PERCENT : '%' ;
TILDE : '~' ;
AMPERSAND : '&' ;
BAR : '|' ;
CARET : '^' ;
CONCAT : '||' ;
SHIFT_LEFT : '<<' ;

STRING
    : '\'' (~['\\] | '\\' . | '\'\'')* '\''
    | '"' (~["\\] | '\\' . | '""')* '"'
    | [rR] '\'' ~'\''* '\''
    | [rR] '"' ~'"'* '"'
    ;

NUMBER
    : DIGITS [lLsSyY]
    | (DIGITS ('.' DIGITS?)? | '.' DIGITS) ([eE] [+\-]? DIGITS)? ([fFdD] | [bB] [dD])?
    ;

// Beyond ASCII, everything but the blocks that hold spaces and punctuation counts as a letter.
WORD : [a-zA-Z0-9_\u00AA-\u167F\u1681-\u1FFF\u2070-\u2FFF\u3005-\u{10FFFF}]+ ;
QUOTED_WORD : '`' (~'`' | '``')* '`' ;

HINT_START : '/*+' ;
HINT_END : '*/' ;
LINE_COMMENT : '--' ('\\\n' | ~[\r\n])* -> skip ;
COMMENT_START : '/*' -> skip, pushMode(IN_COMMENT) ;
SPACE : [ \t\r\n\f\u000B\u00A0\u1680\u2000-\u200A\u2028\u202F\u205F\u3000]+ -> skip ;

// Left for the parser to report, since SET and ADD JAR take any text.
UNEXPECTED : . ;

fragment DIGITS : [0-9]+ ;

mode IN_COMMENT;

NESTED_HINT : '/*+' -> skip ;
NESTED_START : '/*' -> skip, pushMode(IN_COMMENT) ;
COMMENT_END : '*/' -> skip, popMode ;
COMMENT_TEXT : (~[*/]+ | .) -> skip ;
