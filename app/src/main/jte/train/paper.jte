@import org.soilcheck.app.learn.example.DataSheet
@param org.soilcheck.app.learn.exercise.PrintedRound paper
!{var w = paper.round().wording(); int place = 0;}
<section class="page">
<h1>${w.say("train.paper")}</h1>
<p class="faint">${paper.round().heading()}</p>
<p class="blank">${w.say("train.name")}</p>
@for(var exercise : paper.exercises())
<div class="question">
<h4>${paper.round().question(place++, paper.questions())}</h4>
@template.train.sheets(DataSheet.inBrief(exercise.sheet(), w))
<h4>${exercise.question()}</h4>
<ol>@for(String option : exercise.options())<li>${option}</li>@endfor</ol>
<p class="blank">${w.say("train.answer")}</p>
</div>
@endfor
</section>
