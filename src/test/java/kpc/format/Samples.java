package kpc.format;

/** A small file of each format, and what it says. */
enum Samples {
  KP(
      "kp",
      "problem kp \"t\"\nparam c = 25\nitems: a b\nmaximize p: 11 12\nw: 13 14 <= c\n",
      "kp maximize 11 12; 13 14 <= 25"),
  INLINE(
      "kp",
      "table\n group item p\n g a 11\n g \"b c\" 12\nend\nmaximize p; choose at most one\n",
      "gubmkp maximize 11 12; groups [2]"),
  MKNAP(
      "orlib-mknap",
      " 1\n 2 2 12\n 11 12\n 13 14\n 15 16\n 25 26\n",
      "mkp maximize 11 12; 13 14 <= 25; 15 16 <= 26"),
  MKNAP2(
      "orlib-mknap2",
      "48 problems\n +++++\n 1 1 // an example\n +++++\n problem ONE.DAT\n +++++\n 1 2\n 11 12\n 25\n 13 14\n\n 12\n",
      "mkp maximize 11 12; 13 14 <= 25"),
  MDMKP(
      "orlib-mdmkp",
      "1\n2 1\n13 14\n25\n15 16\n17\n11 12\n1 1\n2 2\n3 3\n4 4\n5 55\n",
      "mdmkp maximize 11 12; 13 14 <= 25; 15 16 >= 17"),
  KHAN(
      "mmkp-khan",
      "\n 2 2 1\n 25\n 1\n 11.00 13\n 12.50 14\n 2\n 1 2\n 3 44",
      "mmkp maximize 11 12.5 1 3; 13 14 2 44 <= 25; groups [2, 2]"),
  GROUP_SIZE(
      "mmkp-groupsize",
      "2 2\n25 26\n2\n11 13 15\n12 14 16\n1\n1 2 33\n",
      "mmkp maximize 11 12 1; 13 14 2 <= 25; 15 16 33 <= 26; groups [2, 1]"),
  DKP(
      "dkp",
      "*** 1 instance ***\r\n\r\nIDKP1:\r\nThe diemnsion is d=3*1,  the cubage of knapsack is 25.\r\nThe profit of itmes are:\r\n11,12,23,\r\nThe weight of items are:\r\n13,14,20.\r\n",
      "gubmkp maximize 11 12 23; 13 14 20 <= 25; groups [3]"),
  PISINGER(
      "pisinger-csv",
      "knapPI_1_2_1000_1\nn 2\nc 25\nz 12\ntime 0.00\n1,11,13,0\n2,12,14,1\n-----\n",
      "kp maximize 11 12; 13 14 <= 25"),
  PLAIN("kp-plain", "2 25\r\n11 13\r\n12 14", "kp maximize 11 12; 13 14 <= 25"),
  JOOKEN(
      "kp-jooken", "2\n0 11 13\n1 12 14\n10000000000\n", "kp maximize 11 12; 13 14 <= 10000000000"),
  KPLIB("kplib", "\n2\n25\n\n11 13\n12 14\n", "kp maximize 11 12; 13 14 <= 25"),
  LP(
      "lp",
      "Maximize\n obj: 11 x + 12 y\nSubject To\n c: 13 x + 14 y <= 25\nBounds\n 0 <= y <= 1\nBinary\n x\nGeneral\n y\nEnd\n",
      "kp maximize 11 12; 13 14 <= 25"),
  MPS(
      "mps",
      "NAME t\nOBJSENSE\n MAX\nROWS\n N o\n L c\nCOLUMNS\n M 'MARKER' 'INTORG'\n x o 11 c 13\n y o 12 c 14\n M 'MARKER' 'INTEND'\nRHS\n R c 25\nRANGES\n R c 5\nBOUNDS\n BV B x\n UP B y 1\nENDATA\n",
      "mdmkp maximize 11 12; 13 14 <= 25; 13 14 >= 20"),
  JSON(
      "json",
      """
      {"format": "kpc-model", "version": 1, "kind": "mckp", "groupSizes": [2], "itemNames": ["a", "b"],
       "knapsacks": [{"bound": 25, "indices": [2], "weights": [14]}],
       "objective": {"sense": "minimize", "profits": [11, 1.2e1], "offset": 0.5}}
      """,
      "mckp minimize 11 12; offset 0.5; 0 14 <= 25; groups [2]");

  final String format;
  final String text;
  final String numbers;

  Samples(String format, String text, String numbers) {
    this.format = format;
    this.text = text;
    this.numbers = numbers;
  }
}
