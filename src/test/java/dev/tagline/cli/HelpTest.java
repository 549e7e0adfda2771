package dev.tagline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HelpTest {
    @ParameterizedTest
    @EnumSource
    void everyCommandHasHelpWithAnExample(Verb command) {
        assertThat(Run.tagline("--help").succeeded().out()).contains(command.word());
        assertThat(Run.tagline(command.word(), "--help").succeeded().out())
                .containsPattern("(?s)Examples:.*tagline " + command.word());
    }

    @Test
    void anUnknownCommandListsTheKnownOnes() {
        Run.tagline("repaly").isRefused("'repaly'", "replay");
        Run.tagline().isRefused("Usage");
    }

    @Test
    void policiesListsKeysWithTheDefaultsOfTheGeometry() {
        assertThat(Run.tagline("policies", "--ways", 16).succeeded().out())
                .containsPattern("lirs .* hir=1 ghosts=32")
                .containsPattern("hir +1 to 15");
    }
}
