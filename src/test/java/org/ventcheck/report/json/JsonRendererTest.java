package org.ventcheck.report.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ventcheck.check.Verdict;
import org.ventcheck.pack.YearRange;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Problem;
import org.ventcheck.quantity.Tonnes;

class JsonRendererTest {
    private record Sample(
            Verdict verdictBefore,
            double atStakeT,
            @JsonUnwrapped YearRange years,
            Stream<String> ids) {
        @JsonProperty
        int idCount() {
            return 2;
        }

        public boolean isEmpty() {
            return false;
        }
    }

    private static String renderCompact(Object result) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        JsonRenderer.renderReport(result, out);
        return out.toString(UTF_8).replaceAll("\\s", "").replace('"', '\'');
    }

    @Test
    void recordGivesItsComponentsAndAnnotatedMethodsInSnakeCase() throws IOException {
        Sample sample = new Sample(Verdict.DOES_NOT_CONFORM, 1.5, new YearRange(2020, 9999), Stream.of("a", "b"));

        assertThat(renderCompact(sample))
                .isEqualTo("{'format':1,'verdict_before':'does-not-conform','at_stake_t':1.5,'from':2020,'until':null,"
                        + "'ids':['a','b'],'id_count':2}");
    }

    @Test
    void gasWithoutFigureIsNull() throws IOException {
        Tonnes tonnes = Tonnes.of(List.of("methane"), gas -> 2);

        assertThat(renderCompact(JsonObject.ofTonnes(tonnes, List.of("methane", "nitrous-oxide"))))
                .isEqualTo("{'format':1,'methane_t':2.0,'nitrous_oxide_t':null}");
    }

    @Test
    void controlAndDirectionCharactersAreEscaped() throws IOException {
        assertThat(renderCompact(new Problem(Location.wholeFile("a\u202e"), "b\u007f", "c\u001b")))
                .isEqualTo(
                        "{'format':1,'file':'a\\u202E','line':null,'column':null,'message':'b\\u007F','remedy':'c\\u001B'}");
    }

    @Test
    void exceptionInConverterIsNotReportedAsWriteFailure() {
        JsonObject result = new JsonObject().putArray("items", List.of("x"), Integer::parseInt);

        assertThatThrownBy(() -> renderCompact(result)).isInstanceOf(NumberFormatException.class);
    }
}
