<script>
  import 'visibility-elements';

  let { data } = $props();
  let clicks = $state(0);
</script>

<visibility-timer poll interval="100ms">
  <output>{data.visits}</output>
  <button onclick={() => clicks++}>Clicks: {clicks}</button>
</visibility-timer>
