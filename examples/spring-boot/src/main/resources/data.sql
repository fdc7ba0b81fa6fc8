INSERT INTO aisle VALUES ('N', 0), ('S', 4);
INSERT INTO cross_aisle VALUES ('front', 0), ('back', 12);
INSERT INTO bin VALUES ('N-1', 'N', 2), ('N-2', 'N', 10), ('S-1', 'S', 2), ('S-2', 'S', 10);
INSERT INTO pick_line (id, list, warehouse, bin) VALUES
  (101, 'L1', 'main', 'C-2'), (102, 'L1', 'main', 'A-1'), (103, 'L1', 'main', 'C-1'), (104, 'L1', 'main', 'A-2'),
  (201, 'L2', 'annex', 'S-2'), (202, 'L2', 'annex', 'N-1'), (203, 'L2', 'annex', 'S-1'), (204, 'L2', 'annex', 'N-2');
