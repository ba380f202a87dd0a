<script>
  import { onMount } from 'svelte';
  import 'visibility-elements';

  let reasons = $state([]);
  let waiting = $state('');
  onMount(() => (waiting = undefined));
</script>

<visibility-gate defer-hydration={waiting} mode="pause" idle-after="5m">
  <visibility-video defer-hydration={waiting} src="/clip.webm" autoplay muted loop></visibility-video>
  <visibility-timer
    defer-hydration={waiting}
    interval="1m"
    catch-up="always"
    immediate
    ontick={({ reason }) => reasons.push(reason)}
  >
    <output>{reasons.join()}</output>
  </visibility-timer>
  <p slot="hidden">Paused</p>
</visibility-gate>
