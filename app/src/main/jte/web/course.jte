@param org.soilcheck.app.web.TrainPages.CoursePage view
!{var frame = view.frame(); var w = frame.wording(); var course = view.course();}
@template.web.frame(frame = frame, title = course.title(), content = @`
<div class="course"><p class="faint">${w.say("course.name")}</p><h1>${course.title()}</h1><p class="lead">${w.say("course.lead")}</p>
<section class="card record"><details><summary>${w.say("course.example")}</summary>@template.train.sheets(course.example())</details></section>
@for(var step : course.steps())
<section class="card record"><h2>${course.heading(step)}</h2><p class="lead">${step.text()}</p>
<ul>@for(var rule : step.rules())<li><a href="${frame.to("/handbook/" + rule.id())}">${rule.title()}</a>: ${rule.text()} <span class="faint">${rule.cited()}</span>
@for(String limit : rule.limits())<span class="under faint">${limit}</span>@endfor</li>@endfor</ul>
@if(!step.working().steps().isEmpty())@template.part.working(step.working(), w)@endif
</section>
@endfor
<div class="actions"><a class="button primary" href="${frame.to("/train?begin=" + course.topic().code())}">${w.say("course.exercises")}</a></div></div>
`)
