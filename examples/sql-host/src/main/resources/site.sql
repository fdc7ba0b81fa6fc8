CREATE TABLE aisle (name VARCHAR(9) PRIMARY KEY, x DOUBLE PRECISION NOT NULL);
CREATE TABLE cross_aisle (name VARCHAR(9) PRIMARY KEY, y DOUBLE PRECISION NOT NULL);
CREATE TABLE bin (
  code VARCHAR(9) PRIMARY KEY, aisle VARCHAR(9) NOT NULL REFERENCES aisle, y DOUBLE PRECISION NOT NULL);
CREATE TABLE stock_unit (
  id INT PRIMARY KEY, item VARCHAR(20) NOT NULL, bin VARCHAR(9) NOT NULL REFERENCES bin,
  lot VARCHAR(9) NOT NULL, owner VARCHAR(9) NOT NULL, best_before DATE NOT NULL,
  quantity INT NOT NULL, reserved INT NOT NULL DEFAULT 0, CHECK (reserved <= quantity));
CREATE TABLE pick_order (
  id VARCHAR(9) PRIMARY KEY, owner VARCHAR(9) NOT NULL, due INT NOT NULL, picker VARCHAR(9));
CREATE TABLE order_line (
  id INT PRIMARY KEY, pick_order VARCHAR(9) NOT NULL REFERENCES pick_order,
  item VARCHAR(20) NOT NULL, quantity INT NOT NULL, lot VARCHAR(9));
CREATE TABLE pick (
  order_line INT NOT NULL REFERENCES order_line, stock_unit INT NOT NULL REFERENCES stock_unit,
  quantity INT NOT NULL);
-- Whoever holds a warehouse's row may reserve its stock and hand out its orders.
CREATE TABLE dispatch_lock (warehouse VARCHAR(9) PRIMARY KEY);

INSERT INTO dispatch_lock VALUES ('main');
INSERT INTO aisle VALUES ('A', 0), ('B', 3), ('C', 6);
INSERT INTO cross_aisle VALUES ('front', 0), ('back', 20);
INSERT INTO bin VALUES
  ('DOCK', 'C', 0), ('A-02', 'A', 2), ('A-09', 'A', 9), ('A-17', 'A', 17), ('B-04', 'B', 4),
  ('B-12', 'B', 12), ('C-06', 'C', 6), ('C-15', 'C', 15), ('C-19', 'C', 19);
INSERT INTO stock_unit (id, item, bin, lot, owner, best_before, quantity) VALUES
  (1, 'glue', 'A-02', 'G-7', 'Birch', DATE '2031-01-31', 50),
  (2, 'glue', 'B-12', 'G-1', 'Alder', DATE '2031-03-31', 5),
  (3, 'glue', 'B-12', 'G-2', 'Alder', DATE '2031-06-30', 4),
  (4, 'glue', 'C-15', 'G-2', 'Alder', DATE '2031-06-30', 20),
  (5, 'tape', 'A-17', 'T-1', 'Alder', DATE '2033-12-31', 30),
  (6, 'tape', 'B-04', 'T-1', 'Alder', DATE '2033-12-31', 30);
INSERT INTO pick_order (id, owner, due) VALUES
  ('O1', 'Alder', 1), ('O2', 'Birch', 2), ('O3', 'Alder', 3), ('O4', 'Alder', 4);
INSERT INTO order_line VALUES
  (11, 'O1', 'glue', 4, NULL), (12, 'O1', 'glue', 3, 'G-1'), (13, 'O1', 'tape', 2, NULL),
  (21, 'O2', 'glue', 6, NULL), (31, 'O3', 'glue', 8, 'G-2'), (41, 'O4', 'tape', 5, NULL);
