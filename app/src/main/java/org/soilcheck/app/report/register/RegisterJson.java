package org.soilcheck.app.report.register;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.soilcheck.engine.result.Result;
import org.soilcheck.engine.result.ResultJson;
import org.soilcheck.engine.transcript.Outline;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.text.Language;

/** What a register shows, as JSON: its records' own fields, with every phrase put into words. */
public final class RegisterJson {
    private static final Map<Language, ObjectMapper> MAPPERS = new ConcurrentHashMap<>();

    private interface Writer<T> {
        void write(T value, JsonGenerator json) throws IOException;
    }

    private RegisterJson() {}

    public static String of(Object view, Wording wording) throws IOException {
        return MAPPERS.computeIfAbsent(wording.language(), any -> mapper(wording))
                .writeValueAsString(view);
    }

    private static ObjectMapper mapper(Wording wording) {
        SimpleModule words = new SimpleModule();
        add(words, Phrase.class, (phrase, json) -> json.writeString(wording.say(phrase)));
        add(words, LocalDate.class, (date, json) -> json.writeString(date.toString()));
        add(words, Outline.Value.class, (value, json) -> json.writeString(value.text()));
        add(words, Result.class, (result, json) -> new ResultJson(json, wording.language(), false).write(result));
        add(words, Finding.class, (notice, json) -> json.writeString(notice.source() + ": " + wording.message(notice)));
        return new ObjectMapper().registerModule(words);
    }

    private static <T> void add(SimpleModule module, Class<T> type, Writer<T> writer) {
        module.addSerializer(type, new JsonSerializer<T>() {
            @Override
            public void serialize(T value, JsonGenerator json, SerializerProvider others) throws IOException {
                writer.write(value, json);
            }
        });
    }
}
