// The SQL dialect. The rules are left-factored, so that nearly every decision needs one token.
// Two things are done outside the grammar to keep it so: Keywords decides which words are
// keywords, and the tree builders apply operator precedence to flat lists of operands.
parser grammar SqlGrammar;

options { tokenVocab = SqlLexer; }

// ---------------------------------------------------------------- Entry points

wholeStatement : statement EOF ;
wholeExpression : expression EOF ;
wholeNamedExpression : namedExpression EOF ;
wholeName : name EOF ;
wholeDataType : dataType EOF ;
wholeSchema : fields EOF ;

// ---------------------------------------------------------------- Statements

statement
    : query
    | namespaceCommand
    | tableCommand
    | viewCommand
    | functionCommand
    | showCommand
    | sessionCommand
    ;

namespaceCommand
    : CREATE SCHEMA ifNotExists? name tableClause*                          # createNamespace
    | ALTER SCHEMA name SET PROPERTIES properties                           # setNamespaceProperties
    | ALTER SCHEMA name UNSET PROPERTIES properties                         # unsetNamespaceProperties
    | ALTER SCHEMA name SET LOCATION string                                 # setNamespaceLocation
    | COMMENT ON SCHEMA name IS (string | NULL)                             # commentOnNamespace
    | DROP SCHEMA ifExists? name (RESTRICT | CASCADE)?                      # dropNamespace
    | USE SCHEMA? name                                                      # use
    ;

tableCommand
    : CREATE TABLE ifNotExists? target=name LIKE source=name tableClause*     # createTableLike
    | (CREATE (OR REPLACE)? | REPLACE) TEMPORARY? EXTERNAL? TABLE ifNotExists? name
      (LPAREN columnDefinitions RPAREN)? tableClause* (AS? query)?            # createTable
    | ALTER (TABLE | VIEW) name alteration                                    # alterTable
    | COMMENT ON TABLE name IS (string | NULL)                                # commentOnTable
    | DROP TABLE ifExists? name PURGE?                                        # dropTable
    | TRUNCATE TABLE name partitionSpec?                                      # truncateTable
    | LOAD WORD LOCAL? WORD string OVERWRITE? INTO TABLE name partitionSpec?  # loadData
    | MSCK? REPAIR TABLE name (action=(ADD | DROP | SYNC) PARTITIONS)?          # repairTable
    | ANALYZE TABLE name partitionSpec? COMPUTE STATISTICS
      (NOSCAN | FOR COLUMNS identifiers | FOR ALL COLUMNS)?                   # analyzeTable
    | ANALYZE TABLES inNamespace? COMPUTE STATISTICS NOSCAN?                  # analyzeTables
    ;

alteration
    : RENAME TO name                                                          # renameTable
    | SET TBLPROPERTIES properties                                            # setProperties
    | UNSET TBLPROPERTIES ifExists? properties                                # unsetProperties
    | ADD (COLUMN | COLUMNS) (LPAREN columnDefinitions RPAREN | columnDefinitions) # addColumns
    | REPLACE COLUMNS LPAREN columnDefinitions RPAREN                         # replaceColumns
    | RENAME COLUMN name TO identifier                                        # renameColumn
    | DROP (COLUMN | COLUMNS) ifExists? (LPAREN names RPAREN | names)         # dropColumns
    | (ALTER | CHANGE) COLUMN? columnChange (COMMA columnChange)*             # alterColumns
    | CHANGE COLUMN? name columnDefinition                                    # redefineColumn
    | ADD ifNotExists? locatedPartition+                                      # addPartitions
    | DROP ifExists? partitionSpec (COMMA partitionSpec)* PURGE?              # dropPartitions
    | partitionSpec RENAME TO partitionSpec                                   # renamePartition
    | partitionSpec? SET LOCATION string                                      # setLocation
    | partitionSpec? SET (SERDE string (WITH SERDEPROPERTIES properties)?
                         | SERDEPROPERTIES properties)                        # setSerde
    | RECOVER PARTITIONS                                                      # recoverPartitions
    | schemaBinding                                                           # setSchemaBinding
    | AS? query                                                               # setQuery
    ;

columnChange
    : name (TYPE dataType | COMMENT string | columnPosition
           | (SET | DROP) NOT NULL | SET DEFAULT expression | DROP DEFAULT)
    ;

columnDefinitions : columnDefinition (COMMA columnDefinition)* ;
columnDefinition : name dataType columnOption* ;

columnOption
    : NOT NULL
    | DEFAULT expression
    | COMMENT string
    | GENERATED ALWAYS AS LPAREN expression RPAREN
    | columnPosition
    ;

columnPosition : FIRST | AFTER identifier ;

tableClause
    : USING name                                                              # providerClause
    | OPTIONS properties                                                      # optionsClause
    | (TBLPROPERTIES | WITH PROPERTIES) properties                            # propertiesClause
    | PARTITIONED BY LPAREN partitionField (COMMA partitionField)* RPAREN     # partitionedClause
    | CLUSTERED BY identifierList (SORTED BY LPAREN sortItems RPAREN)?
      INTO NUMBER BUCKETS                                                     # bucketClause
    | CLUSTER BY LPAREN names RPAREN                                          # clusterClause
    | LOCATION string                                                         # locationClause
    | COMMENT string                                                          # commentClause
    | STORED AS (INPUTFORMAT string OUTPUTFORMAT string | identifier)         # storedClause
    | ROW FORMAT (SERDE string (WITH SERDEPROPERTIES properties)?
                 | DELIMITED delimiter*)                                      # rowFormatClause
    | DEFAULT COLLATION identifier                                            # collationClause
    | schemaBinding                                                           # bindingClause
    ;

delimiter : (WORD+ BY | NULL WORD AS) string ;
schemaBinding : WITH SCHEMA TYPE? identifier ;
partitionField : name (LPAREN expressions RPAREN | dataType (COMMENT string)?)? ;
partitionSpec : PARTITION LPAREN partitionValue (COMMA partitionValue)* RPAREN ;
partitionValue : identifier (EQ operand)? ;
locatedPartition : partitionSpec (LOCATION string)? ;
properties : LPAREN property (COMMA property)* RPAREN ;
property : propertyKey (EQ? propertyValue)? ;
propertyKey : name | STRING ;
propertyValue : string | MINUS? NUMBER | TRUE | FALSE ;
ifExists : IF EXISTS ;
ifNotExists : IF NOT EXISTS ;
inNamespace : (FROM | IN) name ;

viewCommand
    : CREATE (OR REPLACE)? (GLOBAL? TEMPORARY)? VIEW ifNotExists? name
      (LPAREN viewColumn (COMMA viewColumn)* RPAREN)? tableClause* (AS query)? # createView
    | DROP VIEW ifExists? name                                                # dropView
    ;

viewColumn : identifier dataType? (NOT NULL)? (COMMENT string)? ;

functionCommand
    : CREATE (OR REPLACE)? TEMPORARY? FUNCTION ifNotExists? name
      AS string (USING resource (COMMA resource)*)?                           # createClassFunction
    | CREATE (OR REPLACE)? TEMPORARY? FUNCTION ifNotExists? name
      LPAREN parameters=columnDefinitions? RPAREN
      (RETURNS (TABLE (LPAREN columns=columnDefinitions RPAREN)? | dataType))?
      characteristic* RETURN (query | expression)                             # createSqlFunction
    | DROP TEMPORARY? FUNCTION ifExists? name                                 # dropFunction
    ;

resource : identifier string ;

characteristic
    : LANGUAGE identifier
    | SPECIFIC identifier
    | NOT? DETERMINISTIC
    | COMMENT string
    | (NO | CONTAINS) SQL
    | (READS | MODIFIES) SQL DATA
    | (RETURNS NULL | CALLED) ON NULL INPUT
    | SQL SECURITY identifier
    ;

showCommand
    : SHOW SCHEMAS inNamespace? likePattern?                                # showNamespaces
    | SHOW CATALOGS likePattern?                                              # showCatalogs
    | SHOW CURRENT SCHEMA                                                   # showCurrentNamespace
    | SHOW TABLES inNamespace? likePattern?                                   # showTables
    | SHOW TABLE EXTENDED inNamespace? LIKE string partitionSpec?             # showTableExtended
    | SHOW VIEWS inNamespace? likePattern?                                    # showViews
    | SHOW TBLPROPERTIES name (LPAREN propertyKey RPAREN)?                    # showProperties
    | SHOW COLUMNS (FROM | IN) name inNamespace?                              # showColumns
    | SHOW PARTITIONS name partitionSpec?                                     # showPartitions
    | SHOW CREATE TABLE name (AS SERDE)?                                      # showCreateTable
    | SHOW (ALL | identifier)? FUNCTIONS inNamespace? (LIKE? (string | name))? # showFunctions
    | (DESC | DESCRIBE) FUNCTION EXTENDED? rest                               # describeFunction
    | (DESC | DESCRIBE) SCHEMA EXTENDED? name                               # describeNamespace
    | (DESC | DESCRIBE) TABLE? (EXTENDED | FORMATTED)? table=name partitionSpec?
      column=name? (AS JSON)?                                                 # describeTable
    | (DESC | DESCRIBE) QUERY? query                                          # describeQuery
    ;

likePattern : LIKE? string ;

sessionCommand
    : EXPLAIN detail=(EXTENDED | FORMATTED | CODEGEN | COST | LOGICAL | ANALYZE)? statement # explain
    | CACHE LAZY? TABLE name (OPTIONS properties)? (AS? query)?               # cacheTable
    | UNCACHE TABLE ifExists? name                                            # uncacheTable
    | CLEAR CACHE                                                             # clearCache
    | REFRESH (TABLE | FUNCTION) name                                         # refreshObject
    | REFRESH string                                                          # refreshPath
    | SET TIME ZONE expression                                                # setTimeZone
    | SET CATALOG (identifier | string)                                       # setCatalog
    | SET rest                                                                # set
    | RESET rest                                                              # reset
    | (ADD | LIST) identifier rest                                            # manageResource
    ;

rest : .*? ;

// ---------------------------------------------------------------- Queries

query : withClause? (insertTarget query | queryPrimary (setOperator queryPrimary)* organization) ;

withClause : WITH RECURSIVE? namedQuery (COMMA namedQuery)* ;

namedQuery
    : identifier identifierList? (MAX RECURSION LEVEL NUMBER)? AS? LPAREN query RPAREN
    ;

insertTarget
    : INSERT (INTO | OVERWRITE) TABLE? name (WITH properties)? (partitionSpec ifNotExists?)?
      (BY NAME | identifierList)?                                             # insertTable
    | INSERT OVERWRITE LOCAL? DIRECTORY string? tableClause*                  # insertDirectory
    ;

setOperator : kind=(UNION | INTERSECT | EXCEPT) (ALL | DISTINCT)? ;

queryPrimary
    : selectClause (fromClause | lateralView*) selectTail                     # select
    | fromClause (fromBody | (insertTarget fromBody organization)+)?          # fromFirst
    | TABLE name                                                              # tableQuery
    | inlineTable                                                             # valuesQuery
    | LPAREN query RPAREN                                                     # nestedQuery
    ;

fromBody : selectClause lateralView* selectTail ;

selectClause : SELECT hints* (ALL | DISTINCT)? namedExpressions ;

selectTail
    : (WHERE where=expression)? groupBy? (HAVING having=expression)? windowClause?
      (QUALIFY qualify=expression windowClause?)?
    ;

hints : HINT_START hint (COMMA? hint)* HINT_END ;
hint : identifier (LPAREN expressions? RPAREN)? ;

organization
    : (ordering+ windowClause?)? (LIMIT (ALL | limit=expression))? (OFFSET offset=expression)?
    ;

ordering : kind=(ORDER | SORT) BY sortItems | kind=(CLUSTER | DISTRIBUTE) BY expressions ;
sortItems : sortItem (COMMA sortItem)* ;
sortItem : expression (ASC | DESC)? (NULLS (FIRST | LAST))? ;

groupBy
    : GROUP BY groupingElement (COMMA groupingElement)*
      (WITH modifier=(ROLLUP | CUBE) | groupingSets)?
    ;

groupingElement
    : kind=(ROLLUP | CUBE) LPAREN groupingElement (COMMA groupingElement)* RPAREN
    | groupingSets
    | LPAREN RPAREN
    | expression
    ;

groupingSets : GROUPING SETS LPAREN groupingElement (COMMA groupingElement)* RPAREN ;

windowClause : WINDOW namedWindow (COMMA namedWindow)* ;
namedWindow : identifier AS window ;

// ---------------------------------------------------------------- FROM

fromClause : FROM relation (COMMA relation)* (lateralView+ relationSuffix*)? ;

relation : LATERAL? relationPrimary relationSuffix* ;

relationSuffix
    : NATURAL? joinType JOIN LATERAL? relationPrimary
      (ON expression | USING identifierList)?                                 # join
    | PIVOT LPAREN aggregates=namedExpressions FOR columnGroup
      IN LPAREN values=namedExpressions RPAREN RPAREN tableAlias?             # pivot
    | UNPIVOT ((INCLUDE | EXCLUDE) NULLS)? LPAREN columnGroup FOR identifier
      IN LPAREN unpivotGroup (COMMA unpivotGroup)* RPAREN RPAREN tableAlias?  # unpivot
    ;

joinType : INNER? | CROSS | (RIGHT | FULL) OUTER? | LEFT (OUTER | SEMI | ANTI)? | SEMI | ANTI ;

columnGroup : name | LPAREN names RPAREN ;
unpivotGroup : columnGroup alias? ;

relationPrimary
    : name (WITH properties)? sample? tableAlias?                             # namedTable
    | name LPAREN arguments? RPAREN (WITH ORDINALITY)? sample? tableAlias?    # tableFunction
    | STRING sample? tableAlias?                                              # fileTable
    | LPAREN (query | relation) RPAREN sample? tableAlias?                    # nestedRelation
    | inlineTable                                                             # valuesRelation
    ;

inlineTable : VALUES expressions tableAlias? ;

tableAlias : alias identifierList? ;

lateralView
    : LATERAL VIEW OUTER? name LPAREN arguments? RPAREN table=bareIdentifier?
      (AS identifiers | bareIdentifier (COMMA identifier)*)?
    ;

sample
    : TABLESAMPLE LPAREN
      (BUCKET NUMBER OUT OF NUMBER (ON expression)? | expression unit=(PERCENT_WORD | ROWS)?)?
      RPAREN (REPEATABLE LPAREN seed=expression RPAREN)?
    ;

// ---------------------------------------------------------------- Expressions

namedExpressions : namedExpression (COMMA namedExpression)* ;
namedExpression : expression (alias | AS identifierList)? ;
alias : AS identifier | bareIdentifier ;

expressions : expression (COMMA expression)* ;
expression : conjunction (OR conjunction)* ;
conjunction : negation (AND negation)* ;
negation : (NOT | BANG) negation | value predicate? ;

predicate
    : NOT? BETWEEN value AND value                                            # between
    | NOT? IN LPAREN (expressions | query) RPAREN                             # in
    | NOT? kind=(LIKE | ILIKE | RLIKE)
      (quantifier=(ANY | ALL) LPAREN expressions? RPAREN | value (ESCAPE string)?) # like
    | IS NOT? (kind=(NULL | TRUE | FALSE | UNKNOWN) | kind=DISTINCT FROM value) # is
    ;

value : operand (operator operand)* ;

// Right shifts are separate tokens, because the same characters close nested types.
operator
    : STAR | SLASH | PERCENT | DIV | PLUS | MINUS | CONCAT | SHIFT_LEFT | AMPERSAND | CARET | BAR
    | EQ | NULL_SAFE_EQ | NOT_EQ | LT | LT_EQ | GT_EQ | GT (GT GT?)?
    ;

operand
    : sign=(MINUS | PLUS | TILDE) operand
    | name (DOT star | (call | string | nonFieldSuffix) suffix*)?
    | atom suffix*
    | star
    ;

suffix : DOT identifier | nonFieldSuffix ;

nonFieldSuffix
    : LBRACKET expression RBRACKET
    | DOUBLE_COLON dataType
    | COLLATE identifier
    ;

star : STAR (EXCEPT LPAREN names RPAREN)? ;

atom
    : NUMBER                                                                  # number
    | string                                                                  # text
    | (NULL | TRUE | FALSE)                                                   # keywordLiteral
    | INTERVAL intervalPart+ (TO TIME_UNIT)?                                  # interval
    | (QUESTION | COLON identifier)                                           # parameter
    | CASE subject=expression? when+ (ELSE otherwise=expression)? END         # caseWhen
    | CAST LPAREN expression AS dataType RPAREN                               # cast
    | EXISTS LPAREN query RPAREN                                              # exists
    | LPAREN (query | rowField (COMMA rowField)*) RPAREN                      # parenthesized
    ;

intervalPart : sign=(PLUS | MINUS)? amount=(NUMBER | STRING) TIME_UNIT ;
when : WHEN expression THEN expression ;
rowField : expression alias? ;

call
    : LPAREN (ALL | DISTINCT)? (TRIM_SIDE? FROM? arguments)? inner=nullTreatment? RPAREN
      (WITHIN GROUP LPAREN ORDER BY sortItems RPAREN)?
      (FILTER LPAREN WHERE expression RPAREN)? outer=nullTreatment? (OVER window)?
    ;

// The words stand for commas in EXTRACT, OVERLAY, POSITION, SUBSTRING and TRIM.
arguments : argument (separators+=(COMMA | FROM | FOR | PLACING | POSITION_IN) argument)* ;

argument : (identifier FAT_ARROW)? (lambdaParameters ARROW)? rowField ;
lambdaParameters : identifier | identifierList ;
nullTreatment : (IGNORE | RESPECT) NULLS ;

window
    : identifier
    | LPAREN identifier RPAREN
    | LPAREN (CLUSTER BY expressions
             | ((PARTITION | DISTRIBUTE) BY expressions)? ((ORDER | SORT) BY sortItems)?)
      frame? RPAREN
    ;

frame : (ROWS | RANGE) (BETWEEN frameBound AND frameBound | frameBound) ;
frameBound : CURRENT ROW | expression (PRECEDING | FOLLOWING) ;

// ---------------------------------------------------------------- Types and names

dataType
    : ARRAY LT dataType GT                                                    # arrayType
    | MAP LT dataType COMMA dataType GT                                       # mapType
    | STRUCT (LT fields? GT | NOT_EQ)                                         # structType
    | INTERVAL TIME_UNIT (TO TIME_UNIT)?                                      # intervalType
    | identifier (LPAREN NUMBER (COMMA NUMBER)* RPAREN)?
      ((WITHOUT | WITH LOCAL) TIME ZONE)? (COLLATE collation=identifier)?     # namedType
    ;

fields : field (COMMA field)* ;
field : identifier COLON? dataType (NOT NULL)? (COMMENT string)? ;

string : STRING+ ;
names : name (COMMA name)* ;
name : identifier (DOT identifier)* ;
identifierList : LPAREN identifiers RPAREN ;
identifiers : identifier (COMMA identifier)* ;

// The words listed here can follow an expression or a table, so they are no alias without AS.
identifier
    : bareIdentifier
    | ANTI | CLUSTER | COLLATE | CROSS | DISTRIBUTE | DIV | ESCAPE | FILTER | FULL | GROUPING
    | IGNORE | ILIKE | INNER | INSERT | LEFT | LIMIT | NATURAL | OFFSET | OUTER | OVER | PIVOT
    | PLACING | QUALIFY | RESPECT | RIGHT | RLIKE | SEMI | SORT | TABLESAMPLE | TO | UNPIVOT
    | WINDOW | WITHIN
    ;

bareIdentifier
    : ~( ANTI | CLUSTER | COLLATE | CROSS | DISTRIBUTE | DIV | ESCAPE | FILTER | FULL | GROUPING
       | IGNORE | ILIKE | INNER | INSERT | LEFT | LIMIT | NATURAL | OFFSET | OUTER | OVER | PIVOT
       | PLACING | QUALIFY | RESPECT | RIGHT | RLIKE | SEMI | SORT | TABLESAMPLE | TO | UNPIVOT
       | WINDOW | WITHIN
       // Reserved. Where one of these cannot be a keyword, Parsing tries it as a name.
       | ALL | AND | ANY | AS | BETWEEN | CASE | CAST | CUBE | DISTINCT | ELSE | END | EXCEPT
       | EXISTS | FALSE | FOR | FROM | GROUP | HAVING | IN | INTERSECT | INTERVAL | IS | JOIN
       | LATERAL | LIKE | NOT | NULL | ON | OR | ORDER | POSITION_IN | ROLLUP | SELECT | TABLE
       | THEN | TRIM_SIDE | TRUE | UNION | USING | VALUES | WHEN | WHERE | WITH
       // Not words.
       | AMPERSAND | ARROW | BANG | BAR | CARET | COLON | COMMA | CONCAT | DOT | DOUBLE_COLON | EQ
       | FAT_ARROW | GT | GT_EQ | HINT_END | HINT_START | LBRACKET | LPAREN | LT | LT_EQ | MINUS
       | NOT_EQ | NULL_SAFE_EQ | NUMBER | PERCENT | PIPE | PLUS | QUESTION | RBRACKET | RPAREN
       | SEMICOLON | SHIFT_LEFT | SLASH | STAR | STRING | TILDE | UNEXPECTED )
    ;
