-- Made sqlite.db, with the extension of release 1.0 loaded.
PRAGMA page_size = 512;

CREATE TABLE sales (day TEXT, typed TEXT, persian TEXT AS (epact_text('persian', day)) STORED);
CREATE INDEX by_month ON sales (epact_trunc('persian', 'month', day));
CREATE INDEX by_week ON sales (epact_part('nrf', 'week', day), epact_last_day('hebrew', 'year', day));
CREATE INDEX by_name ON sales (epact_format('islamic-umalqura', day, 'd MMMM y'));
CREATE INDEX by_typed ON sales (epact_try_parse('persian', typed, 'y/M/d VV'));
CREATE VIEW feasts AS SELECT date FROM epact_holidays('nowruz', 2025);
INSERT INTO sales
    SELECT date, epact_format('persian', date, 'y/M/d') || ' Asia/Tehran'
    FROM epact_series('persian', 'month', '2024-03-20', '2025-03-22');

-- Release 1.0 began this month a day before the calendar as it was issued.
CREATE TABLE edicts (day TEXT, chinese TEXT AS (epact_text('chinese', day)) STORED);
CREATE INDEX by_chinese_day ON edicts (epact_part('chinese', 'day', day));
INSERT INTO edicts VALUES ('1887-03-25');
