package kpc.web;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Workbooks to send to the playground. */
final class Books {
  private Books() {}

  static byte[] of(Consumer<Workbook> content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "test", "1.0")) {
      content.accept(book);
    }
    return bytes.toByteArray();
  }

  /** Returns a sheet of prose, and then two sheets of items. */
  static byte[] ofTwoShops() throws IOException {
    return of(
        book -> {
          book.newWorksheet("Read me").value(0, 0, "Fill in the other sheets.");
          shop(book.newWorksheet("North"), "tent");
          shop(book.newWorksheet("South"), "canoe");
        });
  }

  private static void shop(Worksheet sheet, String item) {
    sheet.value(0, 0, "Item");
    sheet.value(0, 1, "Value");
    sheet.value(1, 0, item);
    sheet.value(1, 1, 1.234);
  }
}
