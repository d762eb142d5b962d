@param org.soilcheck.app.learn.exercise.PrintedRound paper
!{int place = 0;}
<section class="page">
<h1>${paper.round().wording().say("train.key")}</h1>
<p class="faint">${paper.round().heading()}</p>
@for(var exercise : paper.exercises())
<div class="question">
<h4>${paper.round().question(place++, paper.questions())}</h4>
<p>${exercise.question()}</p>
<h3>${exercise.answer()}</h3>
@for(String line : exercise.working())<p>${line}</p>@endfor
</div>
@endfor
</section>
