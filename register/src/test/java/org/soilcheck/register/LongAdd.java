package org.soilcheck.register;

import static org.soilcheck.register.Site.CHECKER;
import static org.soilcheck.register.Site.GOOD;
import static org.soilcheck.register.Site.add;
import static org.soilcheck.register.Site.test;

import java.util.stream.IntStream;
import org.soilcheck.register.model.RegisterException;

/** A program that adds one large file, to be killed or starved of disk. */
final class LongAdd {
    static final int TESTS = 6000;

    private LongAdd() {}

    public static void main(String[] args) {
        Register register = Register.open(args[0], CHECKER);
        try {
            add(
                    register,
                    IntStream.range(0, TESTS)
                            .mapToObj(n -> test("B" + n, "L", n, GOOD))
                            .toArray(String[]::new));
        } catch (RegisterException e) {
            System.out.println(e.getMessage());
        }
    }
}
