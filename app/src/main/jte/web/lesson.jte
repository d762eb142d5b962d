@import org.soilcheck.app.learn.example.DataSheet
@import org.soilcheck.app.web.form.WhatIf
@param org.soilcheck.app.web.HandbookPages.Entry view
!{var frame = view.frame(); var w = frame.wording(); var lesson = view.lesson();}
@template.web.frame(frame = frame, title = lesson.title(), content = @`
<p class="faint">${lesson.id()}</p><h1>${lesson.title()}</h1><p class="lead">${lesson.requirement()}</p>
<div class="split">
<section class="card lesson">
@for(var statement : lesson.statements())
<h2>${statement.cited()}</h2><ul>@for(String limit : statement.limits())<li>${limit}</li>@endfor</ul>
@endfor
@for(var note : lesson.notes())<h2>${note.heading()}</h2><p>${note.text()}</p>@endfor
</section>
<div>
@for(var example : lesson.examples())
!{var subject = example.sheet().subject();}
<section class="card record"><div class="spread"><h2>${example.heading()}</h2>@template.part.verdict(subject.verdict(), w, subject.verdictLabel())</div>
<p class="lead">${example.finding()}</p>
@if(subject.worked() != null && !lesson.id().startsWith("input."))
<details><summary>${w.say("report.readings")}</summary>
@template.train.sheets(DataSheet.inBrief(example.sheet(), w))
</details>
<div class="actions"><a class="button" href="${frame.to("/form/" + subject.type().code() + "?example=" + WhatIf.key(lesson.id(), example.faulty()))}">${w.say("handbook.what-if")}</a></div>
@endif
</section>
@endfor
</div></div>
`)
