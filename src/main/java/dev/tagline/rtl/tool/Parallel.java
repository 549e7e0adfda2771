package dev.tagline.rtl.tool;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Runs outside tools side by side. */
public final class Parallel {
    @FunctionalInterface
    public interface Step<T, R> {
        R run(T item) throws IOException;
    }

    private Parallel() {}

    /** Starts a task for each item, in order, and returns their results in that order; or throws the first failure. */
    public static <T, R> List<R> map(List<T> items, int threads, Step<T, R> task) throws IOException {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            CompletionService<R> finished = new ExecutorCompletionService<>(pool);
            List<Future<R>> futures = items.stream()
                    .map(item -> finished.submit(() -> task.run(item)))
                    .toList();
            for (int count = 0; count < futures.size(); count++) {
                finished.take().get();
            }
            List<R> results = new ArrayList<>();
            for (Future<R> future : futures) {
                results.add(future.get());
            }
            return results;
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof IOException checked) {
                throw checked;
            }
            throw failure.getCause() instanceof RuntimeException unchecked
                    ? unchecked
                    : new IllegalStateException(failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        } finally {
            pool.shutdownNow();
        }
    }
}
