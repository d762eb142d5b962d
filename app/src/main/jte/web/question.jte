@import org.soilcheck.app.learn.example.DataSheet
@import org.soilcheck.rules.finding.Phrase
@param org.soilcheck.app.web.TrainPages.Question view
!{var exercise = view.exercise(); var w = exercise.wording(); boolean marked = view.right() != null;}
<div class="split">
<section class="card record"><h2 tabindex="-1">${view.heading()}</h2><p class="faint">${view.round().heading()}</p>
@template.train.sheets(DataSheet.inBrief(exercise.sheet(), w))
</section>
<form class="card beside" data-right="${marked ? view.right().toString() : null}" data-rule="${marked ? exercise.rule() : null}" data-clause="${marked ? exercise.clause() : null}">
<fieldset class="answers" disabled="${marked}"><legend>${exercise.question()}</legend>
@for(int option = 1; option <= exercise.options().size(); option++)
<label class="tick ${!marked ? "" : option == exercise.correct() + 1 ? "right" : view.answer().equals(String.valueOf(option)) ? "wrong" : ""}"><input type="radio" name="answer" required value="${option}" checked="${view.answer().equals(String.valueOf(option))}"> ${exercise.options().get(option - 1)}</label>
@endfor
@if(exercise.options().isEmpty())<input name="answer" required inputmode="decimal" autocomplete="off" value="${view.answer()}" aria-invalid="${marked && !view.right() ? "true" : null}" aria-label="${w.say("train.answer")}">@endif
</fieldset>
@if(marked)
<p id="mark" class="mark ${view.right() ? "accepted" : "rejected"}">${w.say(Phrase.of(view.right() ? "train.right" : "train.wrong").with("answer", exercise.answerInWords()))}</p>
@for(String line : exercise.working())<p>${line}</p>@endfor
@elseif(!view.answer().isEmpty())
<p class="error" role="alert">${exercise.hint()}</p>
@endif
<div class="actions"><button class="primary" aria-describedby="${marked ? "mark" : null}">${w.say(marked ? "train.next" : "train.mark")}</button><button type="button" id="end">${w.say("train.end")}</button></div>
</form></div>
