@param org.soilcheck.app.web.FormPages.Answer answer
!{var w = answer.opened().overview().wording();}
@if(!answer.moved().isEmpty())
<p class="moved"><b>${w.say("form.moved")}</b> @for(var line : answer.moved())<span class="figure">${line.id()} @template.part.verdict(line.verdict(), w, line.verdictLabel())</span> @endfor</p>
@endif
@template.web.record(answer.opened(), false)
