package io.subscale.registry;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

final class LoansTest {
    @Property(seed = "1", tries = 50)
    void anOriginIsRetiredOnceAndAfterItsLastRun(@ForAll @IntRange(max = 6) int runs, @ForAll Random random) {
        Loans loans = new Loans();
        List<Runnable> returns = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            returns.add(loans.lend(Set.of("old", "other")));
        }
        Runnable laterRun = loans.lend(Set.of("new", "other"));
        AtomicInteger retired = new AtomicInteger();
        loans.whenFree("old", retired::incrementAndGet);

        Collections.shuffle(returns, random);
        for (Runnable giveBack : returns) {
            assertEquals(0, retired.get());
            giveBack.run();
            giveBack.run();
        }
        assertEquals(1, retired.get());
        laterRun.run();
        assertEquals(1, retired.get());
    }
}
