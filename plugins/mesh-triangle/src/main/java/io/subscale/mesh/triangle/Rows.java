package io.subscale.mesh.triangle;

import io.subscale.library.scan.Cursor;
import io.subscale.library.scan.Scanner;

/** The lines of one of Triangle's tables. As in Triangle, a row is one line, and what follows its columns is ignored. */
record Rows(Scanner scanner) {
    Rows {
        scanner.allowComments();
    }

    /** The first number of a header. */
    int count(String what, int numbersEach) {
        return scanner.count(scanner.integer(), what, 2L * numbersEach);
    }

    /** A further number of a header, which may be left out. */
    int setting(int otherwise, int most, String what) {
        return scanner.atLineEnd() ? otherwise : scanner.within(scanner.integer(), 0, most, what);
    }

    /** The scanner, at a further column of this row. */
    Scanner column() {
        if (scanner.atLineEnd()) {
            throw scanner.remaining() == 0
                    ? scanner.truncated()
                    : scanner.fault("this row has fewer columns than the header says", Cursor.DAMAGED);
        }
        return scanner;
    }

    void next() {
        scanner.skipLine();
    }

    void end() {
        if (!scanner.atEnd()) {
            throw scanner.fault("the file has more rows than its header counts", Cursor.DAMAGED);
        }
    }
}
