-- The launcher runs these once, to learn which classes belong in its archive.
SELECT product, sum(quantity) FROM json.`datas/sales.json` GROUP BY product ORDER BY product;

SELECT city, year(opened) AS since, count(*), round(avg(quantity * price), 2), max(day)
FROM 'datas/sales.json' AS sales JOIN 'datas/stores.csv' AS stores ON sales.store_id = stores.store_id
WHERE product LIKE '%l%' AND quantity BETWEEN 1 AND 5 AND opened < DATE '2030-01-01' - INTERVAL 1 YEAR
GROUP BY ALL HAVING count(DISTINCT product) > 0 ORDER BY 3 DESC LIMIT 10;

WITH numbers AS (SELECT id, CAST(id % 7 AS DECIMAL(9, 2)) / 3 AS part FROM range(100))
SELECT upper(substr(CAST(id AS STRING), 1, 1)), CASE WHEN id IN (1, 2) THEN part END,
  rank() OVER (PARTITION BY part ORDER BY id)
FROM numbers LEFT JOIN (VALUES (1), (2)) AS chosen (n) ON n = id
WHERE EXISTS (SELECT 1 FROM numbers AS other WHERE other.id = numbers.id + 1)
UNION SELECT 'none', NULL, (SELECT min(id) FROM numbers);
