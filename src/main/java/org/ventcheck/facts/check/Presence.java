package org.ventcheck.facts.check;

import org.ventcheck.facts.Decision;
import org.ventcheck.facts.Subject;
import org.ventcheck.pack.Topic;

/** Whether the facility has a source type: present, absent or unanswered. */
public record Presence(Question question, String state) implements Decision {
    public static final String ABSENT = "absent";

    public String type() {
        return question.type();
    }

    @Override
    public Topic topic() {
        return Topic.PRESENCE;
    }

    @Override
    public Subject subject() {
        return question;
    }

    @Override
    public String summary() {
        return state;
    }
}
